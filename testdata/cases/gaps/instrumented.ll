; ModuleID = 'testdata/cases/gaps/instrumented.c'
source_filename = "testdata/cases/gaps/instrumented.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.req = type { ptr, ptr, ptr }

$asan.module_ctor = comdat any

$asan.module_dtor = comdat any

$in = comdat any

$out = comdat any

$other = comdat any

$__const.main.r.c4b5e898d639176d8ba2b9899ce5fbfe = comdat any

@in = dso_local global { i32, [28 x i8] } zeroinitializer, comdat, align 32, !dbg !0
@out = dso_local global { i32, [28 x i8] } zeroinitializer, comdat, align 32, !dbg !5
@other = dso_local global { i32, [28 x i8] } zeroinitializer, comdat, align 32, !dbg !8
@__const.main.r = internal constant { %struct.req, [40 x i8] } { %struct.req { ptr @in, ptr @out, ptr @finish }, [40 x i8] zeroinitializer }, comdat($__const.main.r.c4b5e898d639176d8ba2b9899ce5fbfe), align 32
@__asan_option_detect_stack_use_after_return = external global i32
@___asan_gen_ = private unnamed_addr constant [14 x i8] c"1 32 24 3 r:8\00", align 1
@___asan_gen_.1 = private constant [35 x i8] c"testdata/cases/gaps/instrumented.c\00", align 1
@___asan_gen_.2 = private unnamed_addr constant [3 x i8] c"in\00", align 1
@__odr_asan_gen_in = global i8 0, align 1
@___asan_gen_.3 = private unnamed_addr constant [4 x i8] c"out\00", align 1
@__odr_asan_gen_out = global i8 0, align 1
@___asan_gen_.4 = private unnamed_addr constant [6 x i8] c"other\00", align 1
@__odr_asan_gen_other = global i8 0, align 1
@___asan_gen_.5 = private unnamed_addr constant [15 x i8] c"__const.main.r\00", align 1
@__asan_global_in = private global { i64, i64, i64, i64, i64, i64, i64, i64 } { i64 ptrtoint (ptr @0 to i64), i64 4, i64 32, i64 ptrtoint (ptr @___asan_gen_.2 to i64), i64 ptrtoint (ptr @___asan_gen_.1 to i64), i64 0, i64 0, i64 ptrtoint (ptr @__odr_asan_gen_in to i64) }, section "asan_globals", comdat($in), !associated !10
@__asan_global_out = private global { i64, i64, i64, i64, i64, i64, i64, i64 } { i64 ptrtoint (ptr @1 to i64), i64 4, i64 32, i64 ptrtoint (ptr @___asan_gen_.3 to i64), i64 ptrtoint (ptr @___asan_gen_.1 to i64), i64 0, i64 0, i64 ptrtoint (ptr @__odr_asan_gen_out to i64) }, section "asan_globals", comdat($out), !associated !11
@__asan_global_other = private global { i64, i64, i64, i64, i64, i64, i64, i64 } { i64 ptrtoint (ptr @2 to i64), i64 4, i64 32, i64 ptrtoint (ptr @___asan_gen_.4 to i64), i64 ptrtoint (ptr @___asan_gen_.1 to i64), i64 0, i64 0, i64 ptrtoint (ptr @__odr_asan_gen_other to i64) }, section "asan_globals", comdat($other), !associated !12
@__asan_global___const.main.r = private global { i64, i64, i64, i64, i64, i64, i64, i64 } { i64 ptrtoint (ptr @3 to i64), i64 24, i64 64, i64 ptrtoint (ptr @___asan_gen_.5 to i64), i64 ptrtoint (ptr @___asan_gen_.1 to i64), i64 0, i64 0, i64 -1 }, section "asan_globals", comdat($__const.main.r.c4b5e898d639176d8ba2b9899ce5fbfe), !associated !13
@llvm.compiler.used = appending global [8 x ptr] [ptr @in, ptr @out, ptr @other, ptr @__const.main.r, ptr @__asan_global_in, ptr @__asan_global_out, ptr @__asan_global_other, ptr @__asan_global___const.main.r], section "llvm.metadata"
@___asan_globals_registered = common hidden global i64 0
@__start_asan_globals = extern_weak hidden global i64
@__stop_asan_globals = extern_weak hidden global i64
@llvm.used = appending global [2 x ptr] [ptr @asan.module_ctor, ptr @asan.module_dtor], section "llvm.metadata"
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 1, ptr @asan.module_ctor, ptr @asan.module_ctor }]
@llvm.global_dtors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 1, ptr @asan.module_dtor, ptr @asan.module_dtor }]

@0 = private alias { i32, [28 x i8] }, ptr @in
@1 = private alias { i32, [28 x i8] }, ptr @out
@2 = private alias { i32, [28 x i8] }, ptr @other
@3 = private alias { %struct.req, [40 x i8] }, ptr @__const.main.r

; Function Attrs: noinline nounwind optnone sanitize_address uwtable
define dso_local void @finish(ptr noundef %r) #0 !dbg !22 {
entry:
  %r.addr = alloca ptr, align 8
  store ptr %r, ptr %r.addr, align 8
    #dbg_declare(ptr %r.addr, !34, !DIExpression(), !35)
  %0 = load ptr, ptr %r.addr, align 8, !dbg !36
  %in = getelementptr inbounds %struct.req, ptr %0, i32 0, i32 0, !dbg !37
  %1 = ptrtoint ptr %in to i64, !dbg !37
  %2 = lshr i64 %1, 3, !dbg !37
  %3 = add i64 %2, 2147450880, !dbg !37
  %4 = inttoptr i64 %3 to ptr, !dbg !37
  %5 = load i8, ptr %4, align 1, !dbg !37
  %6 = icmp ne i8 %5, 0, !dbg !37
  br i1 %6, label %7, label %8, !dbg !37

7:                                                ; preds = %entry
  call void @__asan_report_load8(i64 %1) #8, !dbg !37
  unreachable, !dbg !37

8:                                                ; preds = %entry
  %9 = load ptr, ptr %in, align 8, !dbg !37
  call void @MAYALIAS(ptr noundef %9, ptr noundef @in) #8, !dbg !38
  %10 = load ptr, ptr %r.addr, align 8, !dbg !39
  %in1 = getelementptr inbounds %struct.req, ptr %10, i32 0, i32 0, !dbg !40
  %11 = ptrtoint ptr %in1 to i64, !dbg !40
  %12 = lshr i64 %11, 3, !dbg !40
  %13 = add i64 %12, 2147450880, !dbg !40
  %14 = inttoptr i64 %13 to ptr, !dbg !40
  %15 = load i8, ptr %14, align 1, !dbg !40
  %16 = icmp ne i8 %15, 0, !dbg !40
  br i1 %16, label %17, label %18, !dbg !40

17:                                               ; preds = %8
  call void @__asan_report_load8(i64 %11) #8, !dbg !40
  unreachable, !dbg !40

18:                                               ; preds = %8
  %19 = load ptr, ptr %in1, align 8, !dbg !40
  call void @NOALIAS(ptr noundef %19, ptr noundef @out) #8, !dbg !41
  %20 = load ptr, ptr %r.addr, align 8, !dbg !42
  %out = getelementptr inbounds %struct.req, ptr %20, i32 0, i32 1, !dbg !43
  %21 = ptrtoint ptr %out to i64, !dbg !43
  %22 = lshr i64 %21, 3, !dbg !43
  %23 = add i64 %22, 2147450880, !dbg !43
  %24 = inttoptr i64 %23 to ptr, !dbg !43
  %25 = load i8, ptr %24, align 1, !dbg !43
  %26 = icmp ne i8 %25, 0, !dbg !43
  br i1 %26, label %27, label %28, !dbg !43

27:                                               ; preds = %18
  call void @__asan_report_load8(i64 %21) #8, !dbg !43
  unreachable, !dbg !43

28:                                               ; preds = %18
  %29 = load ptr, ptr %out, align 8, !dbg !43
  call void @NOALIAS(ptr noundef %29, ptr noundef @other) #8, !dbg !44
  ret void, !dbg !45
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone sanitize_address uwtable
define dso_local void @submit(ptr noundef %r) #0 !dbg !46 {
entry:
  %r.addr = alloca ptr, align 8
  %c = alloca ptr, align 8
  store ptr %r, ptr %r.addr, align 8
    #dbg_declare(ptr %r.addr, !47, !DIExpression(), !48)
  call void @llvm.lifetime.start.p0(i64 8, ptr %c) #9, !dbg !49
    #dbg_declare(ptr %c, !50, !DIExpression(), !51)
  %call = call noalias ptr @malloc(i64 noundef 24) #10, !dbg !52
  store ptr %call, ptr %c, align 8, !dbg !51
  %0 = load ptr, ptr %c, align 8, !dbg !53
  %1 = load ptr, ptr %r.addr, align 8, !dbg !54
  %2 = call ptr @__asan_memcpy(ptr %0, ptr %1, i64 24), !dbg !55
  %3 = load ptr, ptr %c, align 8, !dbg !56
  %done = getelementptr inbounds %struct.req, ptr %3, i32 0, i32 2, !dbg !57
  %4 = ptrtoint ptr %done to i64, !dbg !57
  %5 = lshr i64 %4, 3, !dbg !57
  %6 = add i64 %5, 2147450880, !dbg !57
  %7 = inttoptr i64 %6 to ptr, !dbg !57
  %8 = load i8, ptr %7, align 1, !dbg !57
  %9 = icmp ne i8 %8, 0, !dbg !57
  br i1 %9, label %10, label %11, !dbg !57

10:                                               ; preds = %entry
  call void @__asan_report_load8(i64 %4) #8, !dbg !57
  unreachable, !dbg !57

11:                                               ; preds = %entry
  %12 = load ptr, ptr %done, align 8, !dbg !57
  %13 = load ptr, ptr %c, align 8, !dbg !58
  call void %12(ptr noundef %13), !dbg !56
  %14 = load ptr, ptr %c, align 8, !dbg !59
  call void @free(ptr noundef %14) #9, !dbg !60
  call void @llvm.lifetime.end.p0(i64 8, ptr %c) #9, !dbg !61
  ret void, !dbg !61
}

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #2

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #3

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #4

; Function Attrs: nounwind
declare void @free(ptr noundef) #5

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #2

; Function Attrs: noinline nounwind optnone sanitize_address uwtable
define dso_local i32 @main() #0 !dbg !62 {
entry:
  %asan_local_stack_base = alloca i64, align 8
  %0 = load i32, ptr @__asan_option_detect_stack_use_after_return, align 4
  %1 = icmp ne i32 %0, 0
  br i1 %1, label %2, label %4

2:                                                ; preds = %entry
  %3 = call i64 @__asan_stack_malloc_1(i64 96)
  br label %4

4:                                                ; preds = %entry, %2
  %5 = phi i64 [ 0, %entry ], [ %3, %2 ]
  %6 = icmp eq i64 %5, 0
  br i1 %6, label %7, label %9

7:                                                ; preds = %4
  %MyAlloca = alloca i8, i64 96, align 32
  %8 = ptrtoint ptr %MyAlloca to i64
  br label %9

9:                                                ; preds = %4, %7
  %10 = phi i64 [ %5, %4 ], [ %8, %7 ]
  store i64 %10, ptr %asan_local_stack_base, align 8
  %11 = add i64 %10, 32
  %12 = inttoptr i64 %11 to ptr
  %13 = inttoptr i64 %10 to ptr
  store i64 1102416563, ptr %13, align 8
  %14 = add i64 %10, 8
  %15 = inttoptr i64 %14 to ptr
  store i64 ptrtoint (ptr @___asan_gen_ to i64), ptr %15, align 8
  %16 = add i64 %10, 16
  %17 = inttoptr i64 %16 to ptr
  store i64 ptrtoint (ptr @main to i64), ptr %17, align 8
  %18 = lshr i64 %10, 3
  %19 = add i64 %18, 2147450880
  %20 = add i64 %19, 0
  %21 = inttoptr i64 %20 to ptr
  store i64 -866669180174077455, ptr %21, align 1
  %22 = add i64 %19, 8
  %23 = inttoptr i64 %22 to ptr
  store i32 -202116109, ptr %23, align 1
  %24 = add i64 %19, 4, !dbg !65
  %25 = inttoptr i64 %24 to ptr, !dbg !65
  store i16 0, ptr %25, align 1, !dbg !65
  %26 = add i64 %19, 6, !dbg !65
  %27 = inttoptr i64 %26 to ptr, !dbg !65
  store i8 0, ptr %27, align 1, !dbg !65
  call void @llvm.lifetime.start.p0(i64 24, ptr %12) #9, !dbg !65
    #dbg_declare(ptr %asan_local_stack_base, !66, !DIExpression(DW_OP_deref, DW_OP_plus_uconst, 32), !67)
  %28 = call ptr @__asan_memcpy(ptr %12, ptr @__const.main.r, i64 24), !dbg !67
  call void @submit(ptr noundef %12), !dbg !68
  %29 = add i64 %19, 4, !dbg !69
  %30 = inttoptr i64 %29 to ptr, !dbg !69
  store i16 -1800, ptr %30, align 1, !dbg !69
  %31 = add i64 %19, 6, !dbg !69
  %32 = inttoptr i64 %31 to ptr, !dbg !69
  store i8 -8, ptr %32, align 1, !dbg !69
  call void @llvm.lifetime.end.p0(i64 24, ptr %12) #9, !dbg !69
  store i64 1172321806, ptr %13, align 8, !dbg !69
  %33 = icmp ne i64 %5, 0, !dbg !69
  br i1 %33, label %34, label %43, !dbg !69

34:                                               ; preds = %9
  %35 = add i64 %19, 0, !dbg !69
  %36 = inttoptr i64 %35 to ptr, !dbg !69
  store i64 -723401728380766731, ptr %36, align 1, !dbg !69
  %37 = add i64 %19, 8, !dbg !69
  %38 = inttoptr i64 %37 to ptr, !dbg !69
  store i64 -723401728380766731, ptr %38, align 1, !dbg !69
  %39 = add i64 %5, 120, !dbg !69
  %40 = inttoptr i64 %39 to ptr, !dbg !69
  %41 = load i64, ptr %40, align 8, !dbg !69
  %42 = inttoptr i64 %41 to ptr, !dbg !69
  store i8 0, ptr %42, align 1, !dbg !69
  br label %48, !dbg !69

43:                                               ; preds = %9
  %44 = add i64 %19, 0, !dbg !69
  %45 = inttoptr i64 %44 to ptr, !dbg !69
  store i64 0, ptr %45, align 1, !dbg !69
  %46 = add i64 %19, 8, !dbg !69
  %47 = inttoptr i64 %46 to ptr, !dbg !69
  store i32 0, ptr %47, align 1, !dbg !69
  br label %48, !dbg !69

48:                                               ; preds = %43, %34
  ret i32 0, !dbg !69
}

declare void @__asan_report_load_n(i64, i64)

declare void @__asan_loadN(i64, i64)

declare void @__asan_report_load1(i64)

declare void @__asan_load1(i64)

declare void @__asan_report_load2(i64)

declare void @__asan_load2(i64)

declare void @__asan_report_load4(i64)

declare void @__asan_load4(i64)

declare void @__asan_report_load8(i64)

declare void @__asan_load8(i64)

declare void @__asan_report_load16(i64)

declare void @__asan_load16(i64)

declare void @__asan_report_store_n(i64, i64)

declare void @__asan_storeN(i64, i64)

declare void @__asan_report_store1(i64)

declare void @__asan_store1(i64)

declare void @__asan_report_store2(i64)

declare void @__asan_store2(i64)

declare void @__asan_report_store4(i64)

declare void @__asan_store4(i64)

declare void @__asan_report_store8(i64)

declare void @__asan_store8(i64)

declare void @__asan_report_store16(i64)

declare void @__asan_store16(i64)

declare void @__asan_report_exp_load_n(i64, i64, i32)

declare void @__asan_exp_loadN(i64, i64, i32)

declare void @__asan_report_exp_load1(i64, i32)

declare void @__asan_exp_load1(i64, i32)

declare void @__asan_report_exp_load2(i64, i32)

declare void @__asan_exp_load2(i64, i32)

declare void @__asan_report_exp_load4(i64, i32)

declare void @__asan_exp_load4(i64, i32)

declare void @__asan_report_exp_load8(i64, i32)

declare void @__asan_exp_load8(i64, i32)

declare void @__asan_report_exp_load16(i64, i32)

declare void @__asan_exp_load16(i64, i32)

declare void @__asan_report_exp_store_n(i64, i64, i32)

declare void @__asan_exp_storeN(i64, i64, i32)

declare void @__asan_report_exp_store1(i64, i32)

declare void @__asan_exp_store1(i64, i32)

declare void @__asan_report_exp_store2(i64, i32)

declare void @__asan_exp_store2(i64, i32)

declare void @__asan_report_exp_store4(i64, i32)

declare void @__asan_exp_store4(i64, i32)

declare void @__asan_report_exp_store8(i64, i32)

declare void @__asan_exp_store8(i64, i32)

declare void @__asan_report_exp_store16(i64, i32)

declare void @__asan_exp_store16(i64, i32)

declare ptr @__asan_memmove(ptr, ptr, i64)

declare ptr @__asan_memcpy(ptr, ptr, i64)

declare ptr @__asan_memset(ptr, i32, i64)

declare void @__asan_handle_no_return()

declare void @__sanitizer_ptr_cmp(i64, i64)

declare void @__sanitizer_ptr_sub(i64, i64)

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i1 @llvm.amdgcn.is.shared(ptr nocapture) #6

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i1 @llvm.amdgcn.is.private(ptr nocapture) #6

declare i64 @__asan_stack_malloc_0(i64)

declare void @__asan_stack_free_0(i64, i64)

declare i64 @__asan_stack_malloc_1(i64)

declare void @__asan_stack_free_1(i64, i64)

declare i64 @__asan_stack_malloc_2(i64)

declare void @__asan_stack_free_2(i64, i64)

declare i64 @__asan_stack_malloc_3(i64)

declare void @__asan_stack_free_3(i64, i64)

declare i64 @__asan_stack_malloc_4(i64)

declare void @__asan_stack_free_4(i64, i64)

declare i64 @__asan_stack_malloc_5(i64)

declare void @__asan_stack_free_5(i64, i64)

declare i64 @__asan_stack_malloc_6(i64)

declare void @__asan_stack_free_6(i64, i64)

declare i64 @__asan_stack_malloc_7(i64)

declare void @__asan_stack_free_7(i64, i64)

declare i64 @__asan_stack_malloc_8(i64)

declare void @__asan_stack_free_8(i64, i64)

declare i64 @__asan_stack_malloc_9(i64)

declare void @__asan_stack_free_9(i64, i64)

declare i64 @__asan_stack_malloc_10(i64)

declare void @__asan_stack_free_10(i64, i64)

declare void @__asan_poison_stack_memory(i64, i64)

declare void @__asan_unpoison_stack_memory(i64, i64)

declare void @__asan_set_shadow_00(i64, i64)

declare void @__asan_set_shadow_01(i64, i64)

declare void @__asan_set_shadow_02(i64, i64)

declare void @__asan_set_shadow_03(i64, i64)

declare void @__asan_set_shadow_04(i64, i64)

declare void @__asan_set_shadow_05(i64, i64)

declare void @__asan_set_shadow_06(i64, i64)

declare void @__asan_set_shadow_07(i64, i64)

declare void @__asan_set_shadow_f1(i64, i64)

declare void @__asan_set_shadow_f2(i64, i64)

declare void @__asan_set_shadow_f3(i64, i64)

declare void @__asan_set_shadow_f5(i64, i64)

declare void @__asan_set_shadow_f8(i64, i64)

declare void @__asan_alloca_poison(i64, i64)

declare void @__asan_allocas_unpoison(i64, i64)

declare void @__asan_before_dynamic_init(i64)

declare void @__asan_after_dynamic_init()

declare void @__asan_register_globals(i64, i64)

declare void @__asan_unregister_globals(i64, i64)

declare void @__asan_register_image_globals(i64)

declare void @__asan_unregister_image_globals(i64)

declare void @__asan_register_elf_globals(i64, i64, i64)

declare void @__asan_unregister_elf_globals(i64, i64, i64)

declare void @__asan_init()

; Function Attrs: nounwind uwtable
define internal void @asan.module_ctor() #7 comdat {
  call void @__asan_init()
  call void @__asan_version_mismatch_check_v8()
  call void @__asan_register_elf_globals(i64 ptrtoint (ptr @___asan_globals_registered to i64), i64 ptrtoint (ptr @__start_asan_globals to i64), i64 ptrtoint (ptr @__stop_asan_globals to i64))
  ret void
}

declare void @__asan_version_mismatch_check_v8()

; Function Attrs: nounwind uwtable
define internal void @asan.module_dtor() #7 comdat {
  call void @__asan_unregister_elf_globals(i64 ptrtoint (ptr @___asan_globals_registered to i64), i64 ptrtoint (ptr @__start_asan_globals to i64), i64 ptrtoint (ptr @__stop_asan_globals to i64))
  ret void
}

attributes #0 = { noinline nounwind optnone sanitize_address uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #5 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #7 = { nounwind uwtable "frame-pointer"="all" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" }
attributes #8 = { nomerge }
attributes #9 = { nounwind }
attributes #10 = { nounwind allocsize(0) }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!14, !15, !16, !17, !18, !19, !20}
!llvm.ident = !{!21}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "in", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/instrumented.c", directory: ".", checksumkind: CSK_MD5, checksum: "8e558ebe6f08bfc103eafbef619b3967")
!4 = !{!0, !5, !8}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "out", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!10 = !{ptr @in}
!11 = !{ptr @out}
!12 = !{ptr @other}
!13 = !{ptr @__const.main.r}
!14 = !{i32 7, !"Dwarf Version", i32 5}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 8, !"PIC Level", i32 2}
!18 = !{i32 7, !"PIE Level", i32 2}
!19 = !{i32 7, !"uwtable", i32 2}
!20 = !{i32 7, !"frame-pointer", i32 2}
!21 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!22 = distinct !DISubprogram(name: "finish", scope: !3, file: !3, line: 6, type: !23, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !33)
!23 = !DISubroutineType(types: !24)
!24 = !{null, !25}
!25 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !26, size: 64)
!26 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "req", file: !3, line: 4, size: 192, elements: !27)
!27 = !{!28, !30, !31}
!28 = !DIDerivedType(tag: DW_TAG_member, name: "in", scope: !26, file: !3, line: 4, baseType: !29, size: 64)
!29 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!30 = !DIDerivedType(tag: DW_TAG_member, name: "out", scope: !26, file: !3, line: 4, baseType: !29, size: 64, offset: 64)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "done", scope: !26, file: !3, line: 4, baseType: !32, size: 64, offset: 128)
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !23, size: 64)
!33 = !{}
!34 = !DILocalVariable(name: "r", arg: 1, scope: !22, file: !3, line: 6, type: !25)
!35 = !DILocation(line: 6, column: 25, scope: !22)
!36 = !DILocation(line: 6, column: 39, scope: !22)
!37 = !DILocation(line: 6, column: 42, scope: !22)
!38 = !DILocation(line: 6, column: 30, scope: !22)
!39 = !DILocation(line: 6, column: 60, scope: !22)
!40 = !DILocation(line: 6, column: 63, scope: !22)
!41 = !DILocation(line: 6, column: 52, scope: !22)
!42 = !DILocation(line: 6, column: 82, scope: !22)
!43 = !DILocation(line: 6, column: 85, scope: !22)
!44 = !DILocation(line: 6, column: 74, scope: !22)
!45 = !DILocation(line: 6, column: 99, scope: !22)
!46 = distinct !DISubprogram(name: "submit", scope: !3, file: !3, line: 7, type: !23, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !33)
!47 = !DILocalVariable(name: "r", arg: 1, scope: !46, file: !3, line: 7, type: !25)
!48 = !DILocation(line: 7, column: 30, scope: !46)
!49 = !DILocation(line: 7, column: 35, scope: !46)
!50 = !DILocalVariable(name: "c", scope: !46, file: !3, line: 7, type: !25)
!51 = !DILocation(line: 7, column: 47, scope: !46)
!52 = !DILocation(line: 7, column: 51, scope: !46)
!53 = !DILocation(line: 7, column: 77, scope: !46)
!54 = !DILocation(line: 7, column: 80, scope: !46)
!55 = !DILocation(line: 7, column: 70, scope: !46)
!56 = !DILocation(line: 7, column: 95, scope: !46)
!57 = !DILocation(line: 7, column: 98, scope: !46)
!58 = !DILocation(line: 7, column: 103, scope: !46)
!59 = !DILocation(line: 7, column: 112, scope: !46)
!60 = !DILocation(line: 7, column: 107, scope: !46)
!61 = !DILocation(line: 7, column: 116, scope: !46)
!62 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !63, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !33)
!63 = !DISubroutineType(types: !64)
!64 = !{!7}
!65 = !DILocation(line: 8, column: 18, scope: !62)
!66 = !DILocalVariable(name: "r", scope: !62, file: !3, line: 8, type: !26)
!67 = !DILocation(line: 8, column: 29, scope: !62)
!68 = !DILocation(line: 8, column: 54, scope: !62)
!69 = !DILocation(line: 8, column: 66, scope: !62)
