; ModuleID = 'testdata/cases/flow/library_callback.c'
source_filename = "testdata/cases/flow/library_callback.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@numbers = dso_local global [3 x i32] [i32 3, i32 2, i32 1], align 4, !dbg !0
@newer = dso_local global ptr null, align 8, !dbg !18
@older = dso_local global ptr null, align 8, !dbg !15
@c = dso_local global i32 0, align 4, !dbg !13
@a = dso_local global i32 0, align 4, !dbg !9
@untouched = dso_local global ptr null, align 8, !dbg !20
@b = dso_local global i32 0, align 4, !dbg !11

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @compare(ptr noundef %0, ptr noundef %1) #0 !dbg !33 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !39, !DIExpression(), !40)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !41, !DIExpression(), !42)
  %5 = load ptr, ptr @newer, align 8, !dbg !43
  store ptr %5, ptr @older, align 8, !dbg !44
  store ptr @c, ptr @newer, align 8, !dbg !45
  %6 = load ptr, ptr %3, align 8, !dbg !46
  %7 = load i32, ptr %6, align 4, !dbg !47
  %8 = load ptr, ptr %4, align 8, !dbg !48
  %9 = load i32, ptr %8, align 4, !dbg !49
  %10 = sub nsw i32 %7, %9, !dbg !50
  ret i32 %10, !dbg !51
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !52 {
  store ptr @a, ptr @untouched, align 8, !dbg !55
  store ptr @a, ptr @older, align 8, !dbg !56
  store ptr @b, ptr @untouched, align 8, !dbg !57
  store ptr @b, ptr @newer, align 8, !dbg !58
  %1 = load ptr, ptr @newer, align 8, !dbg !59
  call void @NOALIAS(ptr noundef %1, ptr noundef @c) #2, !dbg !60
  call void @qsort(ptr noundef @numbers, i64 noundef 3, i64 noundef 4, ptr noundef @compare), !dbg !61
  %2 = load ptr, ptr @older, align 8, !dbg !62
  call void @MAYALIAS(ptr noundef %2, ptr noundef @c) #2, !dbg !63
  %3 = load ptr, ptr @untouched, align 8, !dbg !64
  call void @NOALIAS(ptr noundef %3, ptr noundef @a) #2, !dbg !65
  ret i32 0, !dbg !66
}

declare void @NOALIAS(ptr noundef, ptr noundef) #1

declare void @qsort(ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!25, !26, !27, !28, !29, !30, !31}
!llvm.ident = !{!32}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "numbers", scope: !2, file: !3, line: 4, type: !22, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !8, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/library_callback.c", directory: ".", checksumkind: CSK_MD5, checksum: "0dc33fe7e8717683b6b9d06434b4eae2")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !7)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{!0, !9, !11, !13, !15, !18, !20}
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "older", scope: !2, file: !3, line: 5, type: !17, isLocal: false, isDefinition: true)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "newer", scope: !2, file: !3, line: 5, type: !17, isLocal: false, isDefinition: true)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "untouched", scope: !2, file: !3, line: 5, type: !17, isLocal: false, isDefinition: true)
!22 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, size: 96, elements: !23)
!23 = !{!24}
!24 = !DISubrange(count: 3)
!25 = !{i32 7, !"Dwarf Version", i32 5}
!26 = !{i32 2, !"Debug Info Version", i32 3}
!27 = !{i32 1, !"wchar_size", i32 4}
!28 = !{i32 8, !"PIC Level", i32 2}
!29 = !{i32 7, !"PIE Level", i32 2}
!30 = !{i32 7, !"uwtable", i32 2}
!31 = !{i32 7, !"frame-pointer", i32 2}
!32 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!33 = distinct !DISubprogram(name: "compare", scope: !3, file: !3, line: 7, type: !34, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !38)
!34 = !DISubroutineType(types: !35)
!35 = !{!7, !36, !36}
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !37, size: 64)
!37 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!38 = !{}
!39 = !DILocalVariable(name: "x", arg: 1, scope: !33, file: !3, line: 7, type: !36)
!40 = !DILocation(line: 7, column: 25, scope: !33)
!41 = !DILocalVariable(name: "y", arg: 2, scope: !33, file: !3, line: 7, type: !36)
!42 = !DILocation(line: 7, column: 40, scope: !33)
!43 = !DILocation(line: 8, column: 11, scope: !33)
!44 = !DILocation(line: 8, column: 9, scope: !33)
!45 = !DILocation(line: 9, column: 9, scope: !33)
!46 = !DILocation(line: 10, column: 24, scope: !33)
!47 = !DILocation(line: 10, column: 10, scope: !33)
!48 = !DILocation(line: 10, column: 42, scope: !33)
!49 = !DILocation(line: 10, column: 28, scope: !33)
!50 = !DILocation(line: 10, column: 26, scope: !33)
!51 = !DILocation(line: 10, column: 3, scope: !33)
!52 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 13, type: !53, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!53 = !DISubroutineType(types: !54)
!54 = !{!7}
!55 = !DILocation(line: 14, column: 21, scope: !52)
!56 = !DILocation(line: 14, column: 9, scope: !52)
!57 = !DILocation(line: 15, column: 21, scope: !52)
!58 = !DILocation(line: 15, column: 9, scope: !52)
!59 = !DILocation(line: 16, column: 11, scope: !52)
!60 = !DILocation(line: 16, column: 3, scope: !52)
!61 = !DILocation(line: 17, column: 3, scope: !52)
!62 = !DILocation(line: 18, column: 12, scope: !52)
!63 = !DILocation(line: 18, column: 3, scope: !52)
!64 = !DILocation(line: 19, column: 11, scope: !52)
!65 = !DILocation(line: 19, column: 3, scope: !52)
!66 = !DILocation(line: 20, column: 1, scope: !52)
