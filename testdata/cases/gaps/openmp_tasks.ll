; ModuleID = 'testdata/cases/gaps/openmp_tasks.c'
source_filename = "testdata/cases/gaps/openmp_tasks.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.ident_t = type { i32, i32, i32, i32, ptr }
%struct.anon = type { ptr }
%struct.kmp_task_t_with_privates = type { %struct.kmp_task_t, %struct..kmp_privates.t }
%struct.kmp_task_t = type { ptr, ptr, i32, %union.kmp_cmplrdata_t, %union.kmp_cmplrdata_t }
%union.kmp_cmplrdata_t = type { ptr }
%struct..kmp_privates.t = type { ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5
@0 = private unnamed_addr constant [47 x i8] c";testdata/cases/gaps/openmp_tasks.c;main;8;1;;\00", align 1
@1 = private unnamed_addr constant %struct.ident_t { i32 0, i32 2, i32 0, i32 46, ptr @0 }, align 8
@2 = private unnamed_addr constant [48 x i8] c";testdata/cases/gaps/openmp_tasks.c;main;10;1;;\00", align 1
@3 = private unnamed_addr constant %struct.ident_t { i32 0, i32 2, i32 0, i32 47, ptr @2 }, align 8
@4 = private unnamed_addr constant [48 x i8] c";testdata/cases/gaps/openmp_tasks.c;main;12;1;;\00", align 1
@5 = private unnamed_addr constant %struct.ident_t { i32 0, i32 2, i32 0, i32 47, ptr @4 }, align 8
@6 = private unnamed_addr constant %struct.ident_t { i32 0, i32 322, i32 0, i32 46, ptr @0 }, align 8
@7 = private unnamed_addr constant [48 x i8] c";testdata/cases/gaps/openmp_tasks.c;main;7;22;;\00", align 1
@8 = private unnamed_addr constant %struct.ident_t { i32 0, i32 2, i32 0, i32 47, ptr @7 }, align 8
@9 = private unnamed_addr constant [47 x i8] c";testdata/cases/gaps/openmp_tasks.c;main;7;1;;\00", align 1
@10 = private unnamed_addr constant %struct.ident_t { i32 0, i32 2, i32 0, i32 46, ptr @9 }, align 8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !17 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = call i32 @__kmpc_global_thread_num(ptr @8), !dbg !21
    #dbg_declare(ptr %1, !22, !DIExpression(), !24)
  store ptr @a, ptr %1, align 8, !dbg !24
    #dbg_declare(ptr %2, !25, !DIExpression(), !26)
  store ptr null, ptr %2, align 8, !dbg !26
    #dbg_declare(ptr %3, !27, !DIExpression(), !28)
  store ptr @b, ptr %3, align 8, !dbg !28
  call void @__kmpc_push_num_threads(ptr @8, i32 %4, i32 2), !dbg !29
  call void (ptr, i32, ptr, ...) @__kmpc_fork_call(ptr @10, i32 2, ptr @main.omp_outlined, ptr %1, ptr %2), !dbg !29
  %5 = load ptr, ptr %2, align 8, !dbg !30
  call void @MAYALIAS(ptr noundef %5, ptr noundef @a) #9, !dbg !31
  %6 = load ptr, ptr %3, align 8, !dbg !32
  call void @NOALIAS(ptr noundef %6, ptr noundef @a) #9, !dbg !33
  ret i32 0, !dbg !34
}

; Function Attrs: noinline norecurse nounwind optnone uwtable
define internal void @main.omp_outlined_debug__(ptr noalias noundef %0, ptr noalias noundef %1, ptr noundef nonnull align 8 dereferenceable(8) %2, ptr noundef nonnull align 8 dereferenceable(8) %3) #1 !dbg !35 {
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca ptr, align 8
  %8 = alloca ptr, align 8
  %9 = alloca %struct.anon, align 8
  store ptr %0, ptr %5, align 8
    #dbg_declare(ptr %5, !43, !DIExpression(), !44)
  store ptr %1, ptr %6, align 8
    #dbg_declare(ptr %6, !45, !DIExpression(), !44)
  store ptr %2, ptr %7, align 8
    #dbg_declare(ptr %7, !46, !DIExpression(), !47)
  store ptr %3, ptr %8, align 8
    #dbg_declare(ptr %8, !48, !DIExpression(), !49)
  %10 = load ptr, ptr %7, align 8, !dbg !50
  %11 = load ptr, ptr %8, align 8, !dbg !50
  %12 = load ptr, ptr %5, align 8, !dbg !50
  %13 = load i32, ptr %12, align 4, !dbg !50
  %14 = call i32 @__kmpc_single(ptr @1, i32 %13), !dbg !50
  %15 = icmp ne i32 %14, 0, !dbg !50
  br i1 %15, label %16, label %27, !dbg !50

16:                                               ; preds = %4
  %17 = getelementptr inbounds %struct.anon, ptr %9, i32 0, i32 0, !dbg !51
  store ptr %11, ptr %17, align 8, !dbg !51
  %18 = call ptr @__kmpc_omp_task_alloc(ptr @3, i32 %13, i32 1, i64 48, i64 8, ptr @.omp_task_entry.), !dbg !51
  %19 = getelementptr inbounds %struct.kmp_task_t_with_privates, ptr %18, i32 0, i32 0, !dbg !51
  %20 = getelementptr inbounds %struct.kmp_task_t, ptr %19, i32 0, i32 0, !dbg !51
  %21 = load ptr, ptr %20, align 8, !dbg !51
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %21, ptr align 8 %9, i64 8, i1 false), !dbg !51
  %22 = getelementptr inbounds %struct.kmp_task_t_with_privates, ptr %18, i32 0, i32 1, !dbg !51
  %23 = getelementptr inbounds %struct..kmp_privates.t, ptr %22, i32 0, i32 0, !dbg !51
  %24 = load ptr, ptr %10, align 8, !dbg !54
  store ptr %24, ptr %23, align 8, !dbg !51
  %25 = call i32 @__kmpc_omp_task(ptr @3, i32 %13, ptr %18), !dbg !51
  %26 = call i32 @__kmpc_omp_taskwait(ptr @5, i32 %13), !dbg !56
  call void @__kmpc_end_single(ptr @1, i32 %13), !dbg !57
  br label %27, !dbg !57

27:                                               ; preds = %16, %4
  call void @__kmpc_barrier(ptr @6, i32 %13), !dbg !58
  ret void, !dbg !59
}

; Function Attrs: convergent nounwind
declare i32 @__kmpc_single(ptr, i32) #2

; Function Attrs: convergent nounwind
declare void @__kmpc_end_single(ptr, i32) #2

; Function Attrs: noinline nounwind uwtable
define internal void @.omp_task_privates_map.(ptr noalias noundef %0, ptr noalias noundef %1) #3 !dbg !60 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !62, !DIExpression(), !67)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !68, !DIExpression(), !67)
  %5 = load ptr, ptr %3, align 8, !dbg !73
  %6 = getelementptr inbounds %struct..kmp_privates.t, ptr %5, i32 0, i32 0, !dbg !73
  %7 = load ptr, ptr %4, align 8, !dbg !73
  store ptr %6, ptr %7, align 8, !dbg !73
  ret void, !dbg !73
}

; Function Attrs: noinline norecurse nounwind uwtable
define internal i32 @.omp_task_entry.(i32 noundef %0, ptr noalias noundef %1) #4 !dbg !74 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca ptr, align 8
  %8 = alloca ptr, align 8
  %9 = alloca ptr, align 8
  %10 = alloca i32, align 4
  %11 = alloca ptr, align 8
  store i32 %0, ptr %10, align 4
    #dbg_declare(ptr %10, !75, !DIExpression(), !76)
  store ptr %1, ptr %11, align 8
    #dbg_declare(ptr %11, !77, !DIExpression(), !76)
  %12 = load i32, ptr %10, align 4, !dbg !89
  %13 = load ptr, ptr %11, align 8, !dbg !89
  %14 = getelementptr inbounds %struct.kmp_task_t_with_privates, ptr %13, i32 0, i32 0, !dbg !89
  %15 = getelementptr inbounds %struct.kmp_task_t, ptr %14, i32 0, i32 2, !dbg !89
  %16 = getelementptr inbounds %struct.kmp_task_t, ptr %14, i32 0, i32 0, !dbg !89
  %17 = load ptr, ptr %16, align 8, !dbg !89
  %18 = getelementptr inbounds %struct.kmp_task_t_with_privates, ptr %13, i32 0, i32 1, !dbg !89
  call void @llvm.experimental.noalias.scope.decl(metadata !90), !dbg !89
  call void @llvm.experimental.noalias.scope.decl(metadata !93), !dbg !89
  call void @llvm.experimental.noalias.scope.decl(metadata !95), !dbg !89
  call void @llvm.experimental.noalias.scope.decl(metadata !97), !dbg !89
  store i32 %12, ptr %3, align 4, !noalias !99
    #dbg_declare(ptr %3, !100, !DIExpression(), !117)
  store ptr %15, ptr %4, align 8, !noalias !99
    #dbg_declare(ptr %4, !119, !DIExpression(), !117)
  store ptr %18, ptr %5, align 8, !noalias !99
    #dbg_declare(ptr %5, !120, !DIExpression(), !117)
  store ptr @.omp_task_privates_map., ptr %6, align 8, !noalias !99
    #dbg_declare(ptr %6, !121, !DIExpression(), !117)
  store ptr %13, ptr %7, align 8, !noalias !99
    #dbg_declare(ptr %7, !122, !DIExpression(), !117)
  store ptr %17, ptr %8, align 8, !noalias !99
    #dbg_declare(ptr %8, !123, !DIExpression(), !117)
  %19 = load ptr, ptr %8, align 8, !dbg !124, !noalias !99
    #dbg_declare(ptr %19, !125, !DIExpression(DW_OP_deref), !126)
  %20 = load ptr, ptr %6, align 8, !dbg !124, !noalias !99
  %21 = load ptr, ptr %5, align 8, !dbg !124, !noalias !99
  call void %20(ptr %21, ptr %9) #5, !dbg !127
  %22 = load ptr, ptr %9, align 8, !dbg !124, !noalias !99
    #dbg_declare(ptr %9, !128, !DIExpression(DW_OP_deref), !129)
  %23 = load ptr, ptr %22, align 8, !dbg !130
  %24 = load ptr, ptr %19, align 8, !dbg !124
  store ptr %23, ptr %24, align 8, !dbg !131
  ret i32 0, !dbg !89
}

; Function Attrs: nounwind
declare noalias ptr @__kmpc_omp_task_alloc(ptr, i32, i32, i64, i64, ptr) #5

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #6

; Function Attrs: nounwind
declare i32 @__kmpc_omp_task(ptr, i32, ptr) #5

; Function Attrs: convergent nounwind
declare i32 @__kmpc_omp_taskwait(ptr, i32) #2

; Function Attrs: convergent nounwind
declare void @__kmpc_barrier(ptr, i32) #2

; Function Attrs: noinline norecurse nounwind optnone uwtable
define internal void @main.omp_outlined(ptr noalias noundef %0, ptr noalias noundef %1, ptr noundef nonnull align 8 dereferenceable(8) %2, ptr noundef nonnull align 8 dereferenceable(8) %3) #1 !dbg !132 {
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca ptr, align 8
  %8 = alloca ptr, align 8
  store ptr %0, ptr %5, align 8
    #dbg_declare(ptr %5, !133, !DIExpression(), !134)
  store ptr %1, ptr %6, align 8
    #dbg_declare(ptr %6, !135, !DIExpression(), !134)
  store ptr %2, ptr %7, align 8
    #dbg_declare(ptr %7, !136, !DIExpression(), !134)
  store ptr %3, ptr %8, align 8
    #dbg_declare(ptr %8, !137, !DIExpression(), !134)
  %9 = load ptr, ptr %7, align 8, !dbg !138
  %10 = load ptr, ptr %8, align 8, !dbg !138
  %11 = load ptr, ptr %5, align 8, !dbg !138
  %12 = load ptr, ptr %6, align 8, !dbg !138
  %13 = load ptr, ptr %7, align 8, !dbg !138
  %14 = load ptr, ptr %8, align 8, !dbg !138
  call void @main.omp_outlined_debug__(ptr %11, ptr %12, ptr %13, ptr %14) #5, !dbg !138
  ret void, !dbg !138
}

; Function Attrs: nounwind
declare i32 @__kmpc_global_thread_num(ptr) #5

; Function Attrs: nounwind
declare void @__kmpc_push_num_threads(ptr, i32, i32) #5

; Function Attrs: nounwind
declare !callback !139 void @__kmpc_fork_call(ptr, i32, ptr, ...) #5

declare void @MAYALIAS(ptr noundef, ptr noundef) #7

declare void @NOALIAS(ptr noundef, ptr noundef) #7

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: readwrite)
declare void @llvm.experimental.noalias.scope.decl(metadata) #8

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noinline norecurse nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { convergent nounwind }
attributes #3 = { noinline nounwind uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { noinline norecurse nounwind uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind }
attributes #6 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #7 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: readwrite) }
attributes #9 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14, !15}
!llvm.ident = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/openmp_tasks.c", directory: ".", checksumkind: CSK_MD5, checksum: "9ba9df30e9d8bcd10478150ce16038aa")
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
!21 = !DILocation(line: 7, column: 22, scope: !17)
!22 = !DILocalVariable(name: "given", scope: !17, file: !3, line: 6, type: !23)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!24 = !DILocation(line: 6, column: 8, scope: !17)
!25 = !DILocalVariable(name: "result", scope: !17, file: !3, line: 6, type: !23)
!26 = !DILocation(line: 6, column: 21, scope: !17)
!27 = !DILocalVariable(name: "untouched", scope: !17, file: !3, line: 6, type: !23)
!28 = !DILocation(line: 6, column: 34, scope: !17)
!29 = !DILocation(line: 7, column: 1, scope: !17)
!30 = !DILocation(line: 14, column: 12, scope: !17)
!31 = !DILocation(line: 14, column: 3, scope: !17)
!32 = !DILocation(line: 15, column: 11, scope: !17)
!33 = !DILocation(line: 15, column: 3, scope: !17)
!34 = !DILocation(line: 16, column: 1, scope: !17)
!35 = distinct !DISubprogram(name: "main.omp_outlined_debug__", scope: !3, file: !3, line: 8, type: !36, scopeLine: 8, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !20)
!36 = !DISubroutineType(types: !37)
!37 = !{null, !38, !38, !42, !42}
!38 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !39)
!39 = !DIDerivedType(tag: DW_TAG_restrict_type, baseType: !40)
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !41, size: 64)
!41 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !7)
!42 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !23, size: 64)
!43 = !DILocalVariable(name: ".global_tid.", arg: 1, scope: !35, type: !38, flags: DIFlagArtificial)
!44 = !DILocation(line: 0, scope: !35)
!45 = !DILocalVariable(name: ".bound_tid.", arg: 2, scope: !35, type: !38, flags: DIFlagArtificial)
!46 = !DILocalVariable(name: "given", arg: 3, scope: !35, file: !3, line: 6, type: !42)
!47 = !DILocation(line: 6, column: 8, scope: !35)
!48 = !DILocalVariable(name: "result", arg: 4, scope: !35, file: !3, line: 6, type: !42)
!49 = !DILocation(line: 6, column: 21, scope: !35)
!50 = !DILocation(line: 8, column: 1, scope: !35)
!51 = !DILocation(line: 10, column: 1, scope: !52)
!52 = distinct !DILexicalBlock(scope: !53, file: !3, line: 9, column: 3)
!53 = distinct !DILexicalBlock(scope: !35, file: !3, line: 8, column: 1)
!54 = !DILocation(line: 10, column: 31, scope: !55)
!55 = distinct !DILexicalBlock(scope: !52, file: !3, line: 10, column: 1)
!56 = !DILocation(line: 12, column: 1, scope: !52)
!57 = !DILocation(line: 13, column: 3, scope: !52)
!58 = !DILocation(line: 8, column: 19, scope: !53)
!59 = !DILocation(line: 8, column: 19, scope: !35)
!60 = distinct !DISubprogram(linkageName: ".omp_task_privates_map.", scope: !3, file: !3, line: 10, type: !61, scopeLine: 10, flags: DIFlagArtificial, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !20)
!61 = !DISubroutineType(types: !20)
!62 = !DILocalVariable(arg: 1, scope: !60, type: !63, flags: DIFlagArtificial)
!63 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !64)
!64 = !DIDerivedType(tag: DW_TAG_restrict_type, baseType: !65)
!65 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !66, size: 64)
!66 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: ".kmp_privates.t", size: 64, elements: !20)
!67 = !DILocation(line: 0, scope: !60)
!68 = !DILocalVariable(arg: 2, scope: !60, type: !69, flags: DIFlagArtificial)
!69 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !70)
!70 = !DIDerivedType(tag: DW_TAG_restrict_type, baseType: !71)
!71 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !72, size: 64)
!72 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !23, size: 64)
!73 = !DILocation(line: 10, column: 1, scope: !60)
!74 = distinct !DISubprogram(linkageName: ".omp_task_entry.", scope: !3, file: !3, line: 10, type: !61, scopeLine: 10, flags: DIFlagArtificial, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !20)
!75 = !DILocalVariable(arg: 1, scope: !74, type: !7, flags: DIFlagArtificial)
!76 = !DILocation(line: 0, scope: !74)
!77 = !DILocalVariable(arg: 2, scope: !74, type: !78, flags: DIFlagArtificial)
!78 = !DIDerivedType(tag: DW_TAG_restrict_type, baseType: !79)
!79 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !80, size: 64)
!80 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "kmp_task_t_with_privates", size: 384, elements: !81)
!81 = !{!82, !88}
!82 = !DIDerivedType(tag: DW_TAG_member, scope: !80, file: !3, baseType: !83, size: 320)
!83 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "kmp_task_t", size: 320, elements: !84)
!84 = !{!85, !87}
!85 = !DIDerivedType(tag: DW_TAG_member, scope: !83, file: !3, baseType: !86, size: 64, offset: 192)
!86 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "kmp_cmplrdata_t", size: 64, elements: !20)
!87 = !DIDerivedType(tag: DW_TAG_member, scope: !83, file: !3, baseType: !86, size: 64, offset: 256)
!88 = !DIDerivedType(tag: DW_TAG_member, scope: !80, file: !3, baseType: !66, size: 64, offset: 320)
!89 = !DILocation(line: 10, column: 1, scope: !74)
!90 = !{!91}
!91 = distinct !{!91, !92, !".omp_outlined.: argument 0"}
!92 = distinct !{!92, !".omp_outlined."}
!93 = !{!94}
!94 = distinct !{!94, !92, !".omp_outlined.: argument 1"}
!95 = !{!96}
!96 = distinct !{!96, !92, !".omp_outlined.: argument 2"}
!97 = !{!98}
!98 = distinct !{!98, !92, !".omp_outlined.: argument 3"}
!99 = !{!91, !94, !96, !98}
!100 = !DILocalVariable(name: ".global_tid.", arg: 1, scope: !101, type: !41, flags: DIFlagArtificial)
!101 = distinct !DISubprogram(name: ".omp_outlined.", scope: !3, file: !3, type: !102, scopeLine: 11, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !20)
!102 = !DISubroutineType(types: !103)
!103 = !{null, !41, !38, !104, !107, !112, !113}
!104 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !105)
!105 = !DIDerivedType(tag: DW_TAG_restrict_type, baseType: !106)
!106 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!107 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !108)
!108 = !DIDerivedType(tag: DW_TAG_restrict_type, baseType: !109)
!109 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !110, size: 64)
!110 = !DISubroutineType(types: !111)
!111 = !{null, !104, null}
!112 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !106)
!113 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !114)
!114 = !DIDerivedType(tag: DW_TAG_restrict_type, baseType: !115)
!115 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !116, size: 64)
!116 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !3, line: 10, size: 64, elements: !20)
!117 = !DILocation(line: 0, scope: !101, inlinedAt: !118)
!118 = distinct !DILocation(line: 10, column: 1, scope: !74)
!119 = !DILocalVariable(name: ".part_id.", arg: 2, scope: !101, type: !38, flags: DIFlagArtificial)
!120 = !DILocalVariable(name: ".privates.", arg: 3, scope: !101, type: !104, flags: DIFlagArtificial)
!121 = !DILocalVariable(name: ".copy_fn.", arg: 4, scope: !101, type: !107, flags: DIFlagArtificial)
!122 = !DILocalVariable(name: ".task_t.", arg: 5, scope: !101, type: !112, flags: DIFlagArtificial)
!123 = !DILocalVariable(name: "__context", arg: 6, scope: !101, type: !113, flags: DIFlagArtificial)
!124 = !DILocation(line: 11, column: 5, scope: !101, inlinedAt: !118)
!125 = !DILocalVariable(name: "result", scope: !101, file: !3, line: 6, type: !23)
!126 = !DILocation(line: 6, column: 21, scope: !101, inlinedAt: !118)
!127 = !DILocation(line: 10, column: 1, scope: !101, inlinedAt: !118)
!128 = !DILocalVariable(name: "given", scope: !101, file: !3, line: 6, type: !23)
!129 = !DILocation(line: 6, column: 8, scope: !101, inlinedAt: !118)
!130 = !DILocation(line: 11, column: 14, scope: !101, inlinedAt: !118)
!131 = !DILocation(line: 11, column: 12, scope: !101, inlinedAt: !118)
!132 = distinct !DISubprogram(name: "main.omp_outlined", scope: !3, file: !3, line: 7, type: !36, scopeLine: 7, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !20)
!133 = !DILocalVariable(name: ".global_tid.", arg: 1, scope: !132, type: !38, flags: DIFlagArtificial)
!134 = !DILocation(line: 0, scope: !132)
!135 = !DILocalVariable(name: ".bound_tid.", arg: 2, scope: !132, type: !38, flags: DIFlagArtificial)
!136 = !DILocalVariable(name: "given", arg: 3, scope: !132, type: !42, flags: DIFlagArtificial)
!137 = !DILocalVariable(name: "result", arg: 4, scope: !132, type: !42, flags: DIFlagArtificial)
!138 = !DILocation(line: 7, column: 1, scope: !132)
!139 = !{!140}
!140 = !{i64 2, i64 -1, i64 -1, i1 true}
