; ModuleID = 'testdata/cases/types/type_filter.c'
source_filename = "testdata/cases/types/type_filter.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.file = type { i32 }
%struct.sock = type { i64 }

@file = dso_local global %struct.file zeroinitializer, align 4, !dbg !0
@sock = dso_local global %struct.sock zeroinitializer, align 8, !dbg !27
@file_id = dso_local global i32 1, align 4, !dbg !22
@sock_id = dso_local global i32 2, align 4, !dbg !25
@registry = dso_local global [8 x ptr] zeroinitializer, align 16, !dbg !29

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_file(ptr noundef %0) #0 !dbg !43 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !45, !DIExpression(), !46)
  %3 = load ptr, ptr %2, align 8, !dbg !47
  call void @MAYALIAS(ptr noundef %3, ptr noundef @file) #2, !dbg !48
  %4 = load ptr, ptr %2, align 8, !dbg !49
  call void @NOALIAS(ptr noundef %4, ptr noundef @sock) #2, !dbg !50
  ret void, !dbg !51
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_sock(ptr noundef %0) #0 !dbg !52 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !53, !DIExpression(), !54)
  %3 = load ptr, ptr %2, align 8, !dbg !55
  call void @MAYALIAS(ptr noundef %3, ptr noundef @sock) #2, !dbg !56
  ret void, !dbg !57
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !58 {
  %1 = load volatile i32, ptr @file_id, align 4, !dbg !61
  %2 = sext i32 %1 to i64, !dbg !62
  %3 = getelementptr inbounds [8 x ptr], ptr @registry, i64 0, i64 %2, !dbg !62
  store ptr @on_file, ptr %3, align 8, !dbg !63
  %4 = load volatile i32, ptr @sock_id, align 4, !dbg !64
  %5 = sext i32 %4 to i64, !dbg !65
  %6 = getelementptr inbounds [8 x ptr], ptr @registry, i64 0, i64 %5, !dbg !65
  store ptr @on_sock, ptr %6, align 8, !dbg !66
  %7 = load volatile i32, ptr @file_id, align 4, !dbg !67
  %8 = sext i32 %7 to i64, !dbg !68
  %9 = getelementptr inbounds [8 x ptr], ptr @registry, i64 0, i64 %8, !dbg !68
  %10 = load ptr, ptr %9, align 8, !dbg !68
  call void %10(ptr noundef @file), !dbg !69
  %11 = load volatile i32, ptr @sock_id, align 4, !dbg !70
  %12 = sext i32 %11 to i64, !dbg !71
  %13 = getelementptr inbounds [8 x ptr], ptr @registry, i64 0, i64 %12, !dbg !71
  %14 = load ptr, ptr %13, align 8, !dbg !71
  call void %14(ptr noundef @sock), !dbg !72
  ret i32 0, !dbg !73
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!35, !36, !37, !38, !39, !40, !41}
!llvm.ident = !{!42}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "file", scope: !2, file: !3, line: 3, type: !9, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !21, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/type_filter.c", directory: ".", checksumkind: CSK_MD5, checksum: "f970621846d01a6ffcd1fa5b2389be27")
!4 = !{!5, !13}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DISubroutineType(types: !7)
!7 = !{null, !8}
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "file", file: !3, line: 3, size: 32, elements: !10)
!10 = !{!11}
!11 = !DIDerivedType(tag: DW_TAG_member, name: "f", scope: !9, file: !3, line: 3, baseType: !12, size: 32)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DISubroutineType(types: !15)
!15 = !{null, !16}
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!17 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "sock", file: !3, line: 3, size: 64, elements: !18)
!18 = !{!19}
!19 = !DIDerivedType(tag: DW_TAG_member, name: "s", scope: !17, file: !3, line: 3, baseType: !20, size: 64)
!20 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!21 = !{!22, !25, !0, !27, !29}
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "file_id", scope: !2, file: !3, line: 6, type: !24, isLocal: false, isDefinition: true)
!24 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !12)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "sock_id", scope: !2, file: !3, line: 6, type: !24, isLocal: false, isDefinition: true)
!27 = !DIGlobalVariableExpression(var: !28, expr: !DIExpression())
!28 = distinct !DIGlobalVariable(name: "sock", scope: !2, file: !3, line: 3, type: !17, isLocal: false, isDefinition: true)
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "registry", scope: !2, file: !3, line: 6, type: !31, isLocal: false, isDefinition: true)
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !32, size: 512, elements: !33)
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!33 = !{!34}
!34 = !DISubrange(count: 8)
!35 = !{i32 7, !"Dwarf Version", i32 5}
!36 = !{i32 2, !"Debug Info Version", i32 3}
!37 = !{i32 1, !"wchar_size", i32 4}
!38 = !{i32 8, !"PIC Level", i32 2}
!39 = !{i32 7, !"PIE Level", i32 2}
!40 = !{i32 7, !"uwtable", i32 2}
!41 = !{i32 7, !"frame-pointer", i32 2}
!42 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!43 = distinct !DISubprogram(name: "on_file", scope: !3, file: !3, line: 4, type: !6, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !44)
!44 = !{}
!45 = !DILocalVariable(name: "f", arg: 1, scope: !43, file: !3, line: 4, type: !8)
!46 = !DILocation(line: 4, column: 27, scope: !43)
!47 = !DILocation(line: 4, column: 41, scope: !43)
!48 = !DILocation(line: 4, column: 32, scope: !43)
!49 = !DILocation(line: 4, column: 60, scope: !43)
!50 = !DILocation(line: 4, column: 52, scope: !43)
!51 = !DILocation(line: 4, column: 71, scope: !43)
!52 = distinct !DISubprogram(name: "on_sock", scope: !3, file: !3, line: 5, type: !14, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !44)
!53 = !DILocalVariable(name: "s", arg: 1, scope: !52, file: !3, line: 5, type: !16)
!54 = !DILocation(line: 5, column: 27, scope: !52)
!55 = !DILocation(line: 5, column: 41, scope: !52)
!56 = !DILocation(line: 5, column: 32, scope: !52)
!57 = !DILocation(line: 5, column: 52, scope: !52)
!58 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !59, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!59 = !DISubroutineType(types: !60)
!60 = !{!12}
!61 = !DILocation(line: 8, column: 12, scope: !58)
!62 = !DILocation(line: 8, column: 3, scope: !58)
!63 = !DILocation(line: 8, column: 21, scope: !58)
!64 = !DILocation(line: 8, column: 41, scope: !58)
!65 = !DILocation(line: 8, column: 32, scope: !58)
!66 = !DILocation(line: 8, column: 50, scope: !58)
!67 = !DILocation(line: 9, column: 38, scope: !58)
!68 = !DILocation(line: 9, column: 29, scope: !58)
!69 = !DILocation(line: 9, column: 3, scope: !58)
!70 = !DILocation(line: 10, column: 38, scope: !58)
!71 = !DILocation(line: 10, column: 29, scope: !58)
!72 = !DILocation(line: 10, column: 3, scope: !58)
!73 = !DILocation(line: 11, column: 1, scope: !58)
