; ModuleID = 'testdata/cases/base/two_views.c'
source_filename = "testdata/cases/base/two_views.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.wide = type { i64, ptr }
%struct.narrow = type { i32, i32, ptr, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !14

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @put(ptr noundef %0) #0 !dbg !24 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !28, !DIExpression(), !29)
  %3 = load ptr, ptr %2, align 8, !dbg !30
  %4 = getelementptr inbounds %struct.wide, ptr %3, i32 0, i32 1, !dbg !31
  store ptr @a, ptr %4, align 8, !dbg !32
  ret void, !dbg !33
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get(ptr noundef %0) #0 !dbg !34 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !44, !DIExpression(), !45)
  %3 = load ptr, ptr %2, align 8, !dbg !46
  %4 = getelementptr inbounds %struct.narrow, ptr %3, i32 0, i32 2, !dbg !47
  %5 = load ptr, ptr %4, align 8, !dbg !47
  ret ptr %5, !dbg !48
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !49 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !52, !DIExpression(), !53)
  %2 = call noalias ptr @calloc(i64 noundef 1, i64 noundef 24) #3, !dbg !54
  store ptr %2, ptr %1, align 8, !dbg !53
  %3 = load ptr, ptr %1, align 8, !dbg !55
  %4 = getelementptr inbounds %struct.narrow, ptr %3, i32 0, i32 3, !dbg !56
  store ptr @b, ptr %4, align 8, !dbg !57
  %5 = load ptr, ptr %1, align 8, !dbg !58
  call void @put(ptr noundef %5), !dbg !59
  %6 = load ptr, ptr %1, align 8, !dbg !60
  %7 = call ptr @get(ptr noundef %6), !dbg !61
  call void @MAYALIAS(ptr noundef %7, ptr noundef @a) #4, !dbg !62
  %8 = load ptr, ptr %1, align 8, !dbg !63
  %9 = call ptr @get(ptr noundef %8), !dbg !64
  call void @NOALIAS(ptr noundef %9, ptr noundef @b) #4, !dbg !65
  ret i32 0, !dbg !66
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
!llvm.module.flags = !{!16, !17, !18, !19, !20, !21, !22}
!llvm.ident = !{!23}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !13, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/two_views.c", directory: ".", checksumkind: CSK_MD5, checksum: "b53ae593ce5ffb08eab1922f0e5ab211")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "wide", file: !3, line: 4, size: 128, elements: !7)
!7 = !{!8, !10}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "header", scope: !6, file: !3, line: 4, baseType: !9, size: 64)
!9 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!10 = !DIDerivedType(tag: DW_TAG_member, name: "payload", scope: !6, file: !3, line: 4, baseType: !11, size: 64, offset: 64)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !{!0, !14}
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!16 = !{i32 7, !"Dwarf Version", i32 5}
!17 = !{i32 2, !"Debug Info Version", i32 3}
!18 = !{i32 1, !"wchar_size", i32 4}
!19 = !{i32 8, !"PIC Level", i32 2}
!20 = !{i32 7, !"PIE Level", i32 2}
!21 = !{i32 7, !"uwtable", i32 2}
!22 = !{i32 7, !"frame-pointer", i32 2}
!23 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!24 = distinct !DISubprogram(name: "put", scope: !3, file: !3, line: 8, type: !25, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!25 = !DISubroutineType(types: !26)
!26 = !{null, !5}
!27 = !{}
!28 = !DILocalVariable(name: "w", arg: 1, scope: !24, file: !3, line: 8, type: !5)
!29 = !DILocation(line: 8, column: 28, scope: !24)
!30 = !DILocation(line: 8, column: 33, scope: !24)
!31 = !DILocation(line: 8, column: 36, scope: !24)
!32 = !DILocation(line: 8, column: 44, scope: !24)
!33 = !DILocation(line: 8, column: 50, scope: !24)
!34 = distinct !DISubprogram(name: "get", scope: !3, file: !3, line: 9, type: !35, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!35 = !DISubroutineType(types: !36)
!36 = !{!11, !37}
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !38, size: 64)
!38 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "narrow", file: !3, line: 5, size: 192, elements: !39)
!39 = !{!40, !41, !42, !43}
!40 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !38, file: !3, line: 5, baseType: !12, size: 32)
!41 = !DIDerivedType(tag: DW_TAG_member, name: "flags", scope: !38, file: !3, line: 5, baseType: !12, size: 32, offset: 32)
!42 = !DIDerivedType(tag: DW_TAG_member, name: "payload", scope: !38, file: !3, line: 5, baseType: !11, size: 64, offset: 64)
!43 = !DIDerivedType(tag: DW_TAG_member, name: "extra", scope: !38, file: !3, line: 5, baseType: !11, size: 64, offset: 128)
!44 = !DILocalVariable(name: "n", arg: 1, scope: !34, file: !3, line: 9, type: !37)
!45 = !DILocation(line: 9, column: 30, scope: !34)
!46 = !DILocation(line: 9, column: 42, scope: !34)
!47 = !DILocation(line: 9, column: 45, scope: !34)
!48 = !DILocation(line: 9, column: 35, scope: !34)
!49 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !50, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!50 = !DISubroutineType(types: !51)
!51 = !{!12}
!52 = !DILocalVariable(name: "block", scope: !49, file: !3, line: 12, type: !37)
!53 = !DILocation(line: 12, column: 18, scope: !49)
!54 = !DILocation(line: 12, column: 26, scope: !49)
!55 = !DILocation(line: 13, column: 3, scope: !49)
!56 = !DILocation(line: 13, column: 10, scope: !49)
!57 = !DILocation(line: 13, column: 16, scope: !49)
!58 = !DILocation(line: 14, column: 22, scope: !49)
!59 = !DILocation(line: 14, column: 3, scope: !49)
!60 = !DILocation(line: 15, column: 16, scope: !49)
!61 = !DILocation(line: 15, column: 12, scope: !49)
!62 = !DILocation(line: 15, column: 3, scope: !49)
!63 = !DILocation(line: 16, column: 15, scope: !49)
!64 = !DILocation(line: 16, column: 11, scope: !49)
!65 = !DILocation(line: 16, column: 3, scope: !49)
!66 = !DILocation(line: 17, column: 1, scope: !49)
