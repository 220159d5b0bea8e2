; ModuleID = 'testdata/cases/gaps/openmp.c'
source_filename = "testdata/cases/gaps/openmp.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.ident_t = type { i32, i32, i32, i32, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5
@__const.main.in = private unnamed_addr constant [2 x ptr] [ptr @a, ptr @a], align 16
@0 = private unnamed_addr constant [41 x i8] c";testdata/cases/gaps/openmp.c;main;7;1;;\00", align 1
@1 = private unnamed_addr constant %struct.ident_t { i32 0, i32 514, i32 0, i32 40, ptr @0 }, align 8
@2 = private unnamed_addr constant [42 x i8] c";testdata/cases/gaps/openmp.c;main;7;40;;\00", align 1
@3 = private unnamed_addr constant %struct.ident_t { i32 0, i32 514, i32 0, i32 41, ptr @2 }, align 8
@4 = private unnamed_addr constant [42 x i8] c";testdata/cases/gaps/openmp.c;main;7;26;;\00", align 1
@5 = private unnamed_addr constant %struct.ident_t { i32 0, i32 2, i32 0, i32 41, ptr @4 }, align 8
@6 = private unnamed_addr constant %struct.ident_t { i32 0, i32 2, i32 0, i32 40, ptr @0 }, align 8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !17 {
  %1 = alloca [2 x ptr], align 16
  %2 = alloca [2 x ptr], align 16
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = call i32 @__kmpc_global_thread_num(ptr @5), !dbg !21
    #dbg_declare(ptr %1, !22, !DIExpression(), !27)
  call void @llvm.memcpy.p0.p0.i64(ptr align 16 %1, ptr align 16 @__const.main.in, i64 16, i1 false), !dbg !27
    #dbg_declare(ptr %2, !28, !DIExpression(), !29)
    #dbg_declare(ptr %3, !30, !DIExpression(), !31)
  store ptr @b, ptr %3, align 8, !dbg !31
    #dbg_declare(ptr %4, !32, !DIExpression(), !33)
  call void @__kmpc_push_num_threads(ptr @5, i32 %5, i32 2), !dbg !34
  call void (ptr, i32, ptr, ...) @__kmpc_fork_call(ptr @6, i32 4, ptr @main.omp_outlined, ptr %2, ptr %1, ptr %4, ptr %3), !dbg !34
  %6 = getelementptr inbounds [2 x ptr], ptr %2, i64 0, i64 1, !dbg !35
  %7 = load ptr, ptr %6, align 8, !dbg !35
  call void @MAYALIAS(ptr noundef %7, ptr noundef @a) #5, !dbg !36
  %8 = load ptr, ptr %4, align 8, !dbg !37
  call void @MAYALIAS(ptr noundef %8, ptr noundef @b) #5, !dbg !38
  %9 = getelementptr inbounds [2 x ptr], ptr %2, i64 0, i64 1, !dbg !39
  %10 = load ptr, ptr %9, align 8, !dbg !39
  call void @NOALIAS(ptr noundef %10, ptr noundef @b) #5, !dbg !40
  ret i32 0, !dbg !41
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

; Function Attrs: noinline norecurse nounwind optnone uwtable
define internal void @main.omp_outlined_debug__(ptr noalias noundef %0, ptr noalias noundef %1, ptr noundef nonnull align 8 dereferenceable(16) %2, ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(8) %4, ptr noundef nonnull align 8 dereferenceable(8) %5) #2 !dbg !42 {
  %7 = alloca ptr, align 8
  %8 = alloca ptr, align 8
  %9 = alloca ptr, align 8
  %10 = alloca ptr, align 8
  %11 = alloca ptr, align 8
  %12 = alloca ptr, align 8
  %13 = alloca i32, align 4
  %14 = alloca i32, align 4
  %15 = alloca i32, align 4
  %16 = alloca i32, align 4
  %17 = alloca i32, align 4
  %18 = alloca i32, align 4
  %19 = alloca i32, align 4
  store ptr %0, ptr %7, align 8
    #dbg_declare(ptr %7, !51, !DIExpression(), !52)
  store ptr %1, ptr %8, align 8
    #dbg_declare(ptr %8, !53, !DIExpression(), !52)
  store ptr %2, ptr %9, align 8
    #dbg_declare(ptr %9, !54, !DIExpression(), !55)
  store ptr %3, ptr %10, align 8
    #dbg_declare(ptr %10, !56, !DIExpression(), !57)
  store ptr %4, ptr %11, align 8
    #dbg_declare(ptr %11, !58, !DIExpression(), !59)
  store ptr %5, ptr %12, align 8
    #dbg_declare(ptr %12, !60, !DIExpression(), !61)
  %20 = load ptr, ptr %9, align 8, !dbg !62
  %21 = load ptr, ptr %10, align 8, !dbg !62
  %22 = load ptr, ptr %11, align 8, !dbg !62
  %23 = load ptr, ptr %12, align 8, !dbg !62
    #dbg_declare(ptr %13, !63, !DIExpression(), !52)
    #dbg_declare(ptr %15, !64, !DIExpression(), !52)
  store i32 0, ptr %15, align 4, !dbg !65
    #dbg_declare(ptr %16, !66, !DIExpression(), !52)
  store i32 1, ptr %16, align 4, !dbg !65
    #dbg_declare(ptr %17, !67, !DIExpression(), !52)
  store i32 1, ptr %17, align 4, !dbg !65
    #dbg_declare(ptr %18, !68, !DIExpression(), !52)
  store i32 0, ptr %18, align 4, !dbg !65
    #dbg_declare(ptr %19, !69, !DIExpression(), !52)
  %24 = load ptr, ptr %7, align 8, !dbg !62
  %25 = load i32, ptr %24, align 4, !dbg !62
  call void @__kmpc_for_static_init_4(ptr @1, i32 %25, i32 34, ptr %18, ptr %15, ptr %16, ptr %17, i32 1, i32 1), !dbg !70
  %26 = load i32, ptr %16, align 4, !dbg !65
  %27 = icmp sgt i32 %26, 1, !dbg !65
  br i1 %27, label %28, label %29, !dbg !65

28:                                               ; preds = %6
  br label %31, !dbg !65

29:                                               ; preds = %6
  %30 = load i32, ptr %16, align 4, !dbg !65
  br label %31, !dbg !65

31:                                               ; preds = %29, %28
  %32 = phi i32 [ 1, %28 ], [ %30, %29 ], !dbg !65
  store i32 %32, ptr %16, align 4, !dbg !65
  %33 = load i32, ptr %15, align 4, !dbg !65
  store i32 %33, ptr %13, align 4, !dbg !65
  br label %34, !dbg !62

34:                                               ; preds = %55, %31
  %35 = load i32, ptr %13, align 4, !dbg !65
  %36 = load i32, ptr %16, align 4, !dbg !65
  %37 = icmp sle i32 %35, %36, !dbg !62
  br i1 %37, label %38, label %58, !dbg !62

38:                                               ; preds = %34
  %39 = load i32, ptr %13, align 4, !dbg !65
  %40 = mul nsw i32 %39, 1, !dbg !71
  %41 = add nsw i32 0, %40, !dbg !71
  store i32 %41, ptr %19, align 4, !dbg !71
  %42 = load i32, ptr %19, align 4, !dbg !72
  %43 = sext i32 %42 to i64, !dbg !74
  %44 = getelementptr inbounds [2 x ptr], ptr %21, i64 0, i64 %43, !dbg !74
  %45 = load ptr, ptr %44, align 8, !dbg !74
  %46 = load i32, ptr %19, align 4, !dbg !75
  %47 = sext i32 %46 to i64, !dbg !76
  %48 = getelementptr inbounds [2 x ptr], ptr %20, i64 0, i64 %47, !dbg !76
  store ptr %45, ptr %48, align 8, !dbg !77
  %49 = load i32, ptr %19, align 4, !dbg !78
  %50 = icmp eq i32 %49, 0, !dbg !80
  br i1 %50, label %51, label %53, !dbg !81

51:                                               ; preds = %38
  %52 = load ptr, ptr %23, align 8, !dbg !82
  store ptr %52, ptr %22, align 8, !dbg !83
  br label %53, !dbg !84

53:                                               ; preds = %51, %38
  br label %54, !dbg !85

54:                                               ; preds = %53
  br label %55, !dbg !70

55:                                               ; preds = %54
  %56 = load i32, ptr %13, align 4, !dbg !65
  %57 = add nsw i32 %56, 1, !dbg !62
  store i32 %57, ptr %13, align 4, !dbg !62
  br label %34, !dbg !70, !llvm.loop !86

58:                                               ; preds = %34
  br label %59, !dbg !70

59:                                               ; preds = %58
  call void @__kmpc_for_static_fini(ptr @3, i32 %25), !dbg !87
  ret void, !dbg !88
}

; Function Attrs: nounwind
declare void @__kmpc_for_static_init_4(ptr, i32, i32, ptr, ptr, ptr, ptr, i32, i32) #3

; Function Attrs: nounwind
declare void @__kmpc_for_static_fini(ptr, i32) #3

; Function Attrs: noinline norecurse nounwind optnone uwtable
define internal void @main.omp_outlined(ptr noalias noundef %0, ptr noalias noundef %1, ptr noundef nonnull align 8 dereferenceable(16) %2, ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(8) %4, ptr noundef nonnull align 8 dereferenceable(8) %5) #2 !dbg !89 {
  %7 = alloca ptr, align 8
  %8 = alloca ptr, align 8
  %9 = alloca ptr, align 8
  %10 = alloca ptr, align 8
  %11 = alloca ptr, align 8
  %12 = alloca ptr, align 8
  store ptr %0, ptr %7, align 8
    #dbg_declare(ptr %7, !90, !DIExpression(), !91)
  store ptr %1, ptr %8, align 8
    #dbg_declare(ptr %8, !92, !DIExpression(), !91)
  store ptr %2, ptr %9, align 8
    #dbg_declare(ptr %9, !93, !DIExpression(), !91)
  store ptr %3, ptr %10, align 8
    #dbg_declare(ptr %10, !94, !DIExpression(), !91)
  store ptr %4, ptr %11, align 8
    #dbg_declare(ptr %11, !95, !DIExpression(), !91)
  store ptr %5, ptr %12, align 8
    #dbg_declare(ptr %12, !96, !DIExpression(), !91)
  %13 = load ptr, ptr %9, align 8, !dbg !97
  %14 = load ptr, ptr %10, align 8, !dbg !97
  %15 = load ptr, ptr %11, align 8, !dbg !97
  %16 = load ptr, ptr %12, align 8, !dbg !97
  %17 = load ptr, ptr %7, align 8, !dbg !97
  %18 = load ptr, ptr %8, align 8, !dbg !97
  %19 = load ptr, ptr %9, align 8, !dbg !97
  %20 = load ptr, ptr %10, align 8, !dbg !97
  %21 = load ptr, ptr %11, align 8, !dbg !97
  %22 = load ptr, ptr %12, align 8, !dbg !97
  call void @main.omp_outlined_debug__(ptr %17, ptr %18, ptr %19, ptr %20, ptr %21, ptr %22) #3, !dbg !97
  ret void, !dbg !97
}

; Function Attrs: nounwind
declare i32 @__kmpc_global_thread_num(ptr) #3

; Function Attrs: nounwind
declare void @__kmpc_push_num_threads(ptr, i32, i32) #3

; Function Attrs: nounwind
declare !callback !98 void @__kmpc_fork_call(ptr, i32, ptr, ...) #3

declare void @MAYALIAS(ptr noundef, ptr noundef) #4

declare void @NOALIAS(ptr noundef, ptr noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { noinline norecurse nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14, !15}
!llvm.ident = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/openmp.c", directory: ".", checksumkind: CSK_MD5, checksum: "7c11d349bd7c62260e218537e5977c7d")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 7, !"openmp", i32 51}
!12 = !{i32 8, !"PIC Level", i32 2}
!13 = !{i32 7, !"PIE Level", i32 2}
!14 = !{i32 7, !"uwtable", i32 2}
!15 = !{i32 7, !"frame-pointer", i32 2}
!16 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!17 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 5, type: !18, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !20)
!18 = !DISubroutineType(types: !19)
!19 = !{!7}
!20 = !{}
!21 = !DILocation(line: 7, column: 26, scope: !17)
!22 = !DILocalVariable(name: "in", scope: !17, file: !3, line: 6, type: !23)
!23 = !DICompositeType(tag: DW_TAG_array_type, baseType: !24, size: 128, elements: !25)
!24 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!25 = !{!26}
!26 = !DISubrange(count: 2)
!27 = !DILocation(line: 6, column: 8, scope: !17)
!28 = !DILocalVariable(name: "out", scope: !17, file: !3, line: 6, type: !23)
!29 = !DILocation(line: 6, column: 27, scope: !17)
!30 = !DILocalVariable(name: "spare", scope: !17, file: !3, line: 6, type: !24)
!31 = !DILocation(line: 6, column: 36, scope: !17)
!32 = !DILocalVariable(name: "kept", scope: !17, file: !3, line: 6, type: !24)
!33 = !DILocation(line: 6, column: 49, scope: !17)
!34 = !DILocation(line: 7, column: 1, scope: !17)
!35 = !DILocation(line: 9, column: 12, scope: !17)
!36 = !DILocation(line: 9, column: 3, scope: !17)
!37 = !DILocation(line: 9, column: 34, scope: !17)
!38 = !DILocation(line: 9, column: 25, scope: !17)
!39 = !DILocation(line: 10, column: 11, scope: !17)
!40 = !DILocation(line: 10, column: 3, scope: !17)
!41 = !DILocation(line: 11, column: 1, scope: !17)
!42 = distinct !DISubprogram(name: "main.omp_outlined_debug__", scope: !3, file: !3, line: 8, type: !43, scopeLine: 8, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !20)
!43 = !DISubroutineType(types: !44)
!44 = !{null, !45, !45, !49, !49, !50, !50}
!45 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !46)
!46 = !DIDerivedType(tag: DW_TAG_restrict_type, baseType: !47)
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !48, size: 64)
!48 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !7)
!49 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !23, size: 64)
!50 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !24, size: 64)
!51 = !DILocalVariable(name: ".global_tid.", arg: 1, scope: !42, type: !45, flags: DIFlagArtificial)
!52 = !DILocation(line: 0, scope: !42)
!53 = !DILocalVariable(name: ".bound_tid.", arg: 2, scope: !42, type: !45, flags: DIFlagArtificial)
!54 = !DILocalVariable(name: "out", arg: 3, scope: !42, file: !3, line: 6, type: !49)
!55 = !DILocation(line: 6, column: 27, scope: !42)
!56 = !DILocalVariable(name: "in", arg: 4, scope: !42, file: !3, line: 6, type: !49)
!57 = !DILocation(line: 6, column: 8, scope: !42)
!58 = !DILocalVariable(name: "kept", arg: 5, scope: !42, file: !3, line: 6, type: !50)
!59 = !DILocation(line: 6, column: 49, scope: !42)
!60 = !DILocalVariable(name: "spare", arg: 6, scope: !42, file: !3, line: 6, type: !50)
!61 = !DILocation(line: 6, column: 36, scope: !42)
!62 = !DILocation(line: 8, column: 3, scope: !42)
!63 = !DILocalVariable(name: ".omp.iv", scope: !42, type: !7, flags: DIFlagArtificial)
!64 = !DILocalVariable(name: ".omp.lb", scope: !42, type: !7, flags: DIFlagArtificial)
!65 = !DILocation(line: 8, column: 8, scope: !42)
!66 = !DILocalVariable(name: ".omp.ub", scope: !42, type: !7, flags: DIFlagArtificial)
!67 = !DILocalVariable(name: ".omp.stride", scope: !42, type: !7, flags: DIFlagArtificial)
!68 = !DILocalVariable(name: ".omp.is_last", scope: !42, type: !7, flags: DIFlagArtificial)
!69 = !DILocalVariable(name: "i", scope: !42, type: !7, flags: DIFlagArtificial)
!70 = !DILocation(line: 7, column: 1, scope: !42)
!71 = !DILocation(line: 8, column: 26, scope: !42)
!72 = !DILocation(line: 8, column: 45, scope: !73)
!73 = distinct !DILexicalBlock(scope: !42, file: !3, line: 8, column: 31)
!74 = !DILocation(line: 8, column: 42, scope: !73)
!75 = !DILocation(line: 8, column: 37, scope: !73)
!76 = !DILocation(line: 8, column: 33, scope: !73)
!77 = !DILocation(line: 8, column: 40, scope: !73)
!78 = !DILocation(line: 8, column: 53, scope: !79)
!79 = distinct !DILexicalBlock(scope: !73, file: !3, line: 8, column: 53)
!80 = !DILocation(line: 8, column: 55, scope: !79)
!81 = !DILocation(line: 8, column: 53, scope: !73)
!82 = !DILocation(line: 8, column: 68, scope: !79)
!83 = !DILocation(line: 8, column: 66, scope: !79)
!84 = !DILocation(line: 8, column: 61, scope: !79)
!85 = !DILocation(line: 8, column: 75, scope: !73)
!86 = distinct !{!86, !70, !87}
!87 = !DILocation(line: 7, column: 40, scope: !42)
!88 = !DILocation(line: 8, column: 75, scope: !42)
!89 = distinct !DISubprogram(name: "main.omp_outlined", scope: !3, file: !3, line: 7, type: !43, scopeLine: 7, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !20)
!90 = !DILocalVariable(name: ".global_tid.", arg: 1, scope: !89, type: !45, flags: DIFlagArtificial)
!91 = !DILocation(line: 0, scope: !89)
!92 = !DILocalVariable(name: ".bound_tid.", arg: 2, scope: !89, type: !45, flags: DIFlagArtificial)
!93 = !DILocalVariable(name: "out", arg: 3, scope: !89, type: !49, flags: DIFlagArtificial)
!94 = !DILocalVariable(name: "in", arg: 4, scope: !89, type: !49, flags: DIFlagArtificial)
!95 = !DILocalVariable(name: "kept", arg: 5, scope: !89, type: !50, flags: DIFlagArtificial)
!96 = !DILocalVariable(name: "spare", arg: 6, scope: !89, type: !50, flags: DIFlagArtificial)
!97 = !DILocation(line: 7, column: 1, scope: !89)
!98 = !{!99}
!99 = !{i64 2, i64 -1, i64 -1, i1 true}
