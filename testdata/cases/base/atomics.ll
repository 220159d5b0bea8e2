; ModuleID = 'testdata/cases/base/atomics.c'
source_filename = "testdata/cases/base/atomics.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@slot = dso_local global ptr @a, align 8, !dbg !5
@b = dso_local global i32 0, align 4, !dbg !10
@c = dso_local global i32 0, align 4, !dbg !12
@other = dso_local global i32 0, align 4, !dbg !14

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !24 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i8, align 1
  %7 = alloca ptr, align 8
  %8 = alloca i8, align 1
  %9 = alloca ptr, align 8
  %10 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
  store ptr @b, ptr %2, align 8, !dbg !28
  %11 = load i64, ptr %2, align 8, !dbg !28
  %12 = atomicrmw xchg ptr @slot, i64 %11 seq_cst, align 8, !dbg !28
  store i64 %12, ptr %3, align 8, !dbg !28
  %13 = load ptr, ptr %3, align 8, !dbg !28
  call void @MAYALIAS(ptr noundef %13, ptr noundef @a) #2, !dbg !29
    #dbg_declare(ptr %4, !30, !DIExpression(), !31)
  store ptr null, ptr %4, align 8, !dbg !31
  store ptr @c, ptr %5, align 8, !dbg !32
  %14 = load i64, ptr %4, align 8, !dbg !32
  %15 = load i64, ptr %5, align 8, !dbg !32
  %16 = cmpxchg ptr @slot, i64 %14, i64 %15 seq_cst seq_cst, align 8, !dbg !32
  %17 = extractvalue { i64, i1 } %16, 0, !dbg !32
  %18 = extractvalue { i64, i1 } %16, 1, !dbg !32
  br i1 %18, label %20, label %19, !dbg !32

19:                                               ; preds = %0
  store i64 %17, ptr %4, align 8, !dbg !32
  br label %20, !dbg !32

20:                                               ; preds = %19, %0
  %21 = zext i1 %18 to i8, !dbg !32
  store i8 %21, ptr %6, align 1, !dbg !32
  %22 = load i8, ptr %6, align 1, !dbg !32
  %23 = trunc i8 %22 to i1, !dbg !32
  %24 = load ptr, ptr %4, align 8, !dbg !33
  call void @MAYALIAS(ptr noundef %24, ptr noundef @b) #2, !dbg !34
  store ptr @c, ptr %7, align 8, !dbg !35
  %25 = load i64, ptr %4, align 8, !dbg !35
  %26 = load i64, ptr %7, align 8, !dbg !35
  %27 = cmpxchg ptr @slot, i64 %25, i64 %26 seq_cst seq_cst, align 8, !dbg !35
  %28 = extractvalue { i64, i1 } %27, 0, !dbg !35
  %29 = extractvalue { i64, i1 } %27, 1, !dbg !35
  br i1 %29, label %31, label %30, !dbg !35

30:                                               ; preds = %20
  store i64 %28, ptr %4, align 8, !dbg !35
  br label %31, !dbg !35

31:                                               ; preds = %30, %20
  %32 = zext i1 %29 to i8, !dbg !35
  store i8 %32, ptr %8, align 1, !dbg !35
  %33 = load i8, ptr %8, align 1, !dbg !35
  %34 = trunc i8 %33 to i1, !dbg !35
  %35 = load atomic i64, ptr @slot seq_cst, align 8, !dbg !36
  store i64 %35, ptr %9, align 8, !dbg !36
  %36 = load ptr, ptr %9, align 8, !dbg !36
  call void @MAYALIAS(ptr noundef %36, ptr noundef @c) #2, !dbg !37
  %37 = load atomic i64, ptr @slot seq_cst, align 8, !dbg !38
  store i64 %37, ptr %10, align 8, !dbg !38
  %38 = load ptr, ptr %10, align 8, !dbg !38
  call void @NOALIAS(ptr noundef %38, ptr noundef @other) #2, !dbg !39
  %39 = load i32, ptr %1, align 4, !dbg !40
  ret i32 %39, !dbg !40
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!16, !17, !18, !19, !20, !21, !22}
!llvm.ident = !{!23}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !9, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/atomics.c", directory: ".", checksumkind: CSK_MD5, checksum: "0534534b391de327c9b90688fc6331cc")
!4 = !{!5, !0, !10, !12, !14}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "slot", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_atomic_type, baseType: !8)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !9, isLocal: false, isDefinition: true)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 5, type: !9, isLocal: false, isDefinition: true)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 5, type: !9, isLocal: false, isDefinition: true)
!16 = !{i32 7, !"Dwarf Version", i32 5}
!17 = !{i32 2, !"Debug Info Version", i32 3}
!18 = !{i32 1, !"wchar_size", i32 4}
!19 = !{i32 8, !"PIC Level", i32 2}
!20 = !{i32 7, !"PIE Level", i32 2}
!21 = !{i32 7, !"uwtable", i32 2}
!22 = !{i32 7, !"frame-pointer", i32 2}
!23 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!24 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !25, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!25 = !DISubroutineType(types: !26)
!26 = !{!9}
!27 = !{}
!28 = !DILocation(line: 9, column: 12, scope: !24)
!29 = !DILocation(line: 9, column: 3, scope: !24)
!30 = !DILocalVariable(name: "expected", scope: !24, file: !3, line: 10, type: !8)
!31 = !DILocation(line: 10, column: 8, scope: !24)
!32 = !DILocation(line: 11, column: 3, scope: !24)
!33 = !DILocation(line: 12, column: 12, scope: !24)
!34 = !DILocation(line: 12, column: 3, scope: !24)
!35 = !DILocation(line: 13, column: 3, scope: !24)
!36 = !DILocation(line: 14, column: 12, scope: !24)
!37 = !DILocation(line: 14, column: 3, scope: !24)
!38 = !DILocation(line: 15, column: 11, scope: !24)
!39 = !DILocation(line: 15, column: 3, scope: !24)
!40 = !DILocation(line: 16, column: 1, scope: !24)
