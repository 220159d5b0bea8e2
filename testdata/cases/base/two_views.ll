; ModuleID = 'testdata/cases/base/two_views.c'
source_filename = "testdata/cases/base/two_views.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.wide = type { i64, ptr }
%struct.narrow = type { i32, i32, ptr, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !18

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @put(ptr noundef %0) #0 !dbg !28 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !32, !DIExpression(), !33)
  %3 = load ptr, ptr %2, align 8, !dbg !34
  %4 = getelementptr inbounds %struct.wide, ptr %3, i32 0, i32 1, !dbg !35
  store ptr @a, ptr %4, align 8, !dbg !36
  ret void, !dbg !37
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get(ptr noundef %0) #0 !dbg !38 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !48, !DIExpression(), !49)
  %3 = load ptr, ptr %2, align 8, !dbg !50
  %4 = getelementptr inbounds %struct.narrow, ptr %3, i32 0, i32 2, !dbg !51
  %5 = load ptr, ptr %4, align 8, !dbg !51
  ret ptr %5, !dbg !52
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !53 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !56, !DIExpression(), !57)
  %2 = call noalias ptr @calloc(i64 noundef 1, i64 noundef 24) #3, !dbg !58
  store ptr %2, ptr %1, align 8, !dbg !57
  %3 = load ptr, ptr %1, align 8, !dbg !59
  %4 = getelementptr inbounds %struct.narrow, ptr %3, i32 0, i32 3, !dbg !60
  store ptr @b, ptr %4, align 8, !dbg !61
  %5 = load ptr, ptr %1, align 8, !dbg !62
  call void @put(ptr noundef %5), !dbg !63
  %6 = load ptr, ptr %1, align 8, !dbg !64
  %7 = call ptr @get(ptr noundef %6), !dbg !65
  call void @MAYALIAS(ptr noundef %7, ptr noundef @a) #4, !dbg !66
  %8 = load ptr, ptr %1, align 8, !dbg !67
  %9 = call ptr @get(ptr noundef %8), !dbg !68
  call void @NOALIAS(ptr noundef %9, ptr noundef @b) #4, !dbg !69
  ret i32 0, !dbg !70
}

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0,1) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!20, !21, !22, !23, !24, !25, !26}
!llvm.ident = !{!27}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !16, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !17, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/two_views.c", directory: ".", checksumkind: CSK_MD5, checksum: "faf18d7ac0ddd3886a08aa524a93091f")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "wide", file: !3, line: 4, size: 128, elements: !7)
!7 = !{!8, !14}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "header", scope: !6, file: !3, line: 4, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_typedef, name: "int64_t", file: !10, line: 27, baseType: !11)
!10 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/stdint-intn.h", directory: "", checksumkind: CSK_MD5, checksum: "55bcbdc3159515ebd91d351a70d505f4")
!11 = !DIDerivedType(tag: DW_TAG_typedef, name: "__int64_t", file: !12, line: 44, baseType: !13)
!12 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!13 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!14 = !DIDerivedType(tag: DW_TAG_member, name: "payload", scope: !6, file: !3, line: 4, baseType: !15, size: 64, offset: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!17 = !{!0, !18}
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !16, isLocal: false, isDefinition: true)
!20 = !{i32 7, !"Dwarf Version", i32 5}
!21 = !{i32 2, !"Debug Info Version", i32 3}
!22 = !{i32 1, !"wchar_size", i32 4}
!23 = !{i32 8, !"PIC Level", i32 2}
!24 = !{i32 7, !"PIE Level", i32 2}
!25 = !{i32 7, !"uwtable", i32 2}
!26 = !{i32 7, !"frame-pointer", i32 2}
!27 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!28 = distinct !DISubprogram(name: "put", scope: !3, file: !3, line: 8, type: !29, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!29 = !DISubroutineType(types: !30)
!30 = !{null, !5}
!31 = !{}
!32 = !DILocalVariable(name: "w", arg: 1, scope: !28, file: !3, line: 8, type: !5)
!33 = !DILocation(line: 8, column: 28, scope: !28)
!34 = !DILocation(line: 8, column: 33, scope: !28)
!35 = !DILocation(line: 8, column: 36, scope: !28)
!36 = !DILocation(line: 8, column: 44, scope: !28)
!37 = !DILocation(line: 8, column: 50, scope: !28)
!38 = distinct !DISubprogram(name: "get", scope: !3, file: !3, line: 9, type: !39, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!39 = !DISubroutineType(types: !40)
!40 = !{!15, !41}
!41 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !42, size: 64)
!42 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "narrow", file: !3, line: 5, size: 192, elements: !43)
!43 = !{!44, !45, !46, !47}
!44 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !42, file: !3, line: 5, baseType: !16, size: 32)
!45 = !DIDerivedType(tag: DW_TAG_member, name: "flags", scope: !42, file: !3, line: 5, baseType: !16, size: 32, offset: 32)
!46 = !DIDerivedType(tag: DW_TAG_member, name: "payload", scope: !42, file: !3, line: 5, baseType: !15, size: 64, offset: 64)
!47 = !DIDerivedType(tag: DW_TAG_member, name: "extra", scope: !42, file: !3, line: 5, baseType: !15, size: 64, offset: 128)
!48 = !DILocalVariable(name: "n", arg: 1, scope: !38, file: !3, line: 9, type: !41)
!49 = !DILocation(line: 9, column: 30, scope: !38)
!50 = !DILocation(line: 9, column: 42, scope: !38)
!51 = !DILocation(line: 9, column: 45, scope: !38)
!52 = !DILocation(line: 9, column: 35, scope: !38)
!53 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !54, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!54 = !DISubroutineType(types: !55)
!55 = !{!16}
!56 = !DILocalVariable(name: "block", scope: !53, file: !3, line: 12, type: !41)
!57 = !DILocation(line: 12, column: 18, scope: !53)
!58 = !DILocation(line: 12, column: 26, scope: !53)
!59 = !DILocation(line: 13, column: 3, scope: !53)
!60 = !DILocation(line: 13, column: 10, scope: !53)
!61 = !DILocation(line: 13, column: 16, scope: !53)
!62 = !DILocation(line: 14, column: 22, scope: !53)
!63 = !DILocation(line: 14, column: 3, scope: !53)
!64 = !DILocation(line: 15, column: 16, scope: !53)
!65 = !DILocation(line: 15, column: 12, scope: !53)
!66 = !DILocation(line: 15, column: 3, scope: !53)
!67 = !DILocation(line: 16, column: 15, scope: !53)
!68 = !DILocation(line: 16, column: 11, scope: !53)
!69 = !DILocation(line: 16, column: 3, scope: !53)
!70 = !DILocation(line: 17, column: 1, scope: !53)
