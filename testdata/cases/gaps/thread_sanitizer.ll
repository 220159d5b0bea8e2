; ModuleID = 'testdata/cases/gaps/thread_sanitizer.c'
source_filename = "testdata/cases/gaps/thread_sanitizer.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pair = type { ptr, ptr }

$swap = comdat nodeduplicate

$main = comdat nodeduplicate

$sancov.module_ctor_trace_pc_guard = comdat any

$__profc_swap = comdat nodeduplicate

$__profc_main = comdat nodeduplicate

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !14
@pair = dso_local global %struct.pair zeroinitializer, align 8, !dbg !5
@__profc_swap = private global [1 x i64] zeroinitializer, section "__llvm_prf_cnts", comdat, align 8
@__profd_swap = private global { i64, i64, i64, i64, ptr, ptr, i32, [3 x i16], i32 } { i64 1444067132171067888, i64 24, i64 sub (i64 ptrtoint (ptr @__profc_swap to i64), i64 ptrtoint (ptr @__profd_swap to i64)), i64 0, ptr null, ptr null, i32 1, [3 x i16] zeroinitializer, i32 0 }, section "__llvm_prf_data", comdat($__profc_swap), align 8
@__profc_main = private global [1 x i64] zeroinitializer, section "__llvm_prf_cnts", comdat, align 8
@__profd_main = private global { i64, i64, i64, i64, ptr, ptr, i32, [3 x i16], i32 } { i64 -2624081020897602054, i64 0, i64 sub (i64 ptrtoint (ptr @__profc_main to i64), i64 ptrtoint (ptr @__profd_main to i64)), i64 0, ptr null, ptr null, i32 1, [3 x i16] zeroinitializer, i32 0 }, section "__llvm_prf_data", comdat($__profc_main), align 8
@__llvm_prf_nm = private constant [19 x i8] c"\09\11x\DA+.O,`\CCM\CC\CC\03\00\11/\03b", section "__llvm_prf_names", align 1
@__sancov_lowest_stack = external thread_local(initialexec) global i64
@__sancov_gen_ = private global [1 x i32] zeroinitializer, section "__sancov_guards", comdat($swap), align 4
@__sancov_gen_.1 = private constant [2 x ptr] [ptr @swap, ptr inttoptr (i64 1 to ptr)], section "__sancov_pcs", comdat($swap), align 8
@__sancov_gen_.2 = private global [1 x i32] zeroinitializer, section "__sancov_guards", comdat($main), align 4
@__sancov_gen_.3 = private constant [2 x ptr] [ptr @main, ptr inttoptr (i64 1 to ptr)], section "__sancov_pcs", comdat($main), align 8
@__start___sancov_guards = extern_weak hidden global i32
@__stop___sancov_guards = extern_weak hidden global i32
@__start___sancov_pcs = extern_weak hidden global i64
@__stop___sancov_pcs = extern_weak hidden global i64
@llvm.compiler.used = appending global [6 x ptr] [ptr @__profd_swap, ptr @__profd_main, ptr @__sancov_gen_, ptr @__sancov_gen_.1, ptr @__sancov_gen_.2, ptr @__sancov_gen_.3], section "llvm.metadata"
@llvm.used = appending global [3 x ptr] [ptr @__llvm_prf_nm, ptr @sancov.module_ctor_trace_pc_guard, ptr @tsan.module_ctor], section "llvm.metadata"
@llvm.global_ctors = appending global [2 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 2, ptr @sancov.module_ctor_trace_pc_guard, ptr @sancov.module_ctor_trace_pc_guard }, { i32, ptr, ptr } { i32 0, ptr @tsan.module_ctor, ptr null }]

; Function Attrs: noinline nounwind optnone sanitize_thread uwtable
define dso_local ptr @swap(ptr noundef %0) #0 comdat !dbg !25 {
  %2 = call ptr @llvm.returnaddress(i32 0), !dbg !30
  call void @__tsan_func_entry(ptr %2), !dbg !30
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  call void @__sanitizer_cov_trace_pc_guard(ptr @__sancov_gen_) #5, !dbg !31
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !32, !DIExpression(), !33)
  %6 = load i64, ptr @__profc_swap, align 8, !dbg !30
  %7 = add i64 %6, 1, !dbg !30
  store i64 %7, ptr @__profc_swap, align 8, !dbg !30
  %8 = load ptr, ptr %3, align 8, !dbg !34
  %9 = getelementptr inbounds %struct.pair, ptr %8, i32 0, i32 0, !dbg !35
  store ptr @a, ptr %4, align 8, !dbg !36
  %10 = load i64, ptr %4, align 8, !dbg !36
  %11 = call i64 @__tsan_atomic64_exchange(ptr %9, i64 %10, i32 5), !dbg !36
  store i64 %11, ptr %5, align 8, !dbg !36
  %12 = load ptr, ptr %5, align 8, !dbg !36
  call void @__tsan_func_exit(), !dbg !37
  ret ptr %12, !dbg !37
}

; Function Attrs: nounwind
declare void @llvm.instrprof.increment(ptr, i64, i32, i32) #1

; Function Attrs: noinline nounwind optnone sanitize_thread uwtable
define dso_local i32 @main() #0 comdat !dbg !38 {
  %1 = call ptr @llvm.returnaddress(i32 0), !dbg !41
  call void @__tsan_func_entry(ptr %1), !dbg !41
  call void @__sanitizer_cov_trace_pc_guard(ptr @__sancov_gen_.2) #5, !dbg !41
  %2 = load i64, ptr @__profc_main, align 8, !dbg !42
  %3 = add i64 %2, 1, !dbg !42
  store i64 %3, ptr @__profc_main, align 8, !dbg !42
  call void @__tsan_write8(ptr getelementptr inbounds (%struct.pair, ptr @pair, i32 0, i32 1)), !dbg !43
  store ptr @b, ptr getelementptr inbounds (%struct.pair, ptr @pair, i32 0, i32 1), align 8, !dbg !43
  %4 = call ptr @swap(ptr noundef @pair), !dbg !44
  %5 = call ptr @swap(ptr noundef @pair), !dbg !45
  call void @MAYALIAS(ptr noundef %5, ptr noundef @a) #5, !dbg !46
  %6 = call ptr @swap(ptr noundef @pair), !dbg !47
  call void @NOALIAS(ptr noundef %6, ptr noundef @b) #5, !dbg !48
  call void @__tsan_func_exit(), !dbg !49
  ret i32 0, !dbg !49
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

declare void @__sanitizer_cov_trace_pc_indir(i64)

declare void @__sanitizer_cov_trace_cmp1(i8 zeroext, i8 zeroext)

declare void @__sanitizer_cov_trace_cmp2(i16 zeroext, i16 zeroext)

declare void @__sanitizer_cov_trace_cmp4(i32 zeroext, i32 zeroext)

declare void @__sanitizer_cov_trace_cmp8(i64, i64)

declare void @__sanitizer_cov_trace_const_cmp1(i8 zeroext, i8 zeroext)

declare void @__sanitizer_cov_trace_const_cmp2(i16 zeroext, i16 zeroext)

declare void @__sanitizer_cov_trace_const_cmp4(i32 zeroext, i32 zeroext)

declare void @__sanitizer_cov_trace_const_cmp8(i64, i64)

declare void @__sanitizer_cov_load1(ptr)

declare void @__sanitizer_cov_load2(ptr)

declare void @__sanitizer_cov_load4(ptr)

declare void @__sanitizer_cov_load8(ptr)

declare void @__sanitizer_cov_load16(ptr)

declare void @__sanitizer_cov_store1(ptr)

declare void @__sanitizer_cov_store2(ptr)

declare void @__sanitizer_cov_store4(ptr)

declare void @__sanitizer_cov_store8(ptr)

declare void @__sanitizer_cov_store16(ptr)

declare void @__sanitizer_cov_trace_div4(i32 zeroext)

declare void @__sanitizer_cov_trace_div8(i64)

declare void @__sanitizer_cov_trace_gep(i64)

declare void @__sanitizer_cov_trace_switch(i64, ptr)

declare void @__sanitizer_cov_trace_pc()

declare void @__sanitizer_cov_trace_pc_guard(ptr)

declare void @__sanitizer_cov_trace_pc_guard_init(ptr, ptr)

; Function Attrs: nounwind uwtable
define internal void @sancov.module_ctor_trace_pc_guard() #3 comdat {
  %1 = call ptr @llvm.returnaddress(i32 0)
  call void @__tsan_func_entry(ptr %1)
  call void @__sanitizer_cov_trace_pc_guard_init(ptr @__start___sancov_guards, ptr @__stop___sancov_guards)
  call void @__sanitizer_cov_pcs_init(ptr @__start___sancov_pcs, ptr @__stop___sancov_pcs)
  call void @__tsan_func_exit()
  ret void
}

declare void @__sanitizer_cov_pcs_init(ptr, ptr)

declare void @__tsan_init()

; Function Attrs: nounwind uwtable
define internal void @tsan.module_ctor() #3 {
  call void @__tsan_init()
  ret void
}

; Function Attrs: nounwind
declare void @__tsan_func_entry(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_func_exit() #1

; Function Attrs: nounwind
declare void @__tsan_ignore_thread_begin() #1

; Function Attrs: nounwind
declare void @__tsan_ignore_thread_end() #1

; Function Attrs: nounwind
declare void @__tsan_read1(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_write1(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_read1(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_write1(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_volatile_read1(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_volatile_write1(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_volatile_read1(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_volatile_write1(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_read_write1(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_read_write1(ptr) #1

; Function Attrs: nounwind
declare i8 @__tsan_atomic8_load(ptr, i32) #1

; Function Attrs: nounwind
declare void @__tsan_atomic8_store(ptr, i8, i32) #1

; Function Attrs: nounwind
declare i8 @__tsan_atomic8_exchange(ptr, i8, i32) #1

; Function Attrs: nounwind
declare i8 @__tsan_atomic8_fetch_add(ptr, i8, i32) #1

; Function Attrs: nounwind
declare i8 @__tsan_atomic8_fetch_sub(ptr, i8, i32) #1

; Function Attrs: nounwind
declare i8 @__tsan_atomic8_fetch_and(ptr, i8, i32) #1

; Function Attrs: nounwind
declare i8 @__tsan_atomic8_fetch_nand(ptr, i8, i32) #1

; Function Attrs: nounwind
declare i8 @__tsan_atomic8_fetch_or(ptr, i8, i32) #1

; Function Attrs: nounwind
declare i8 @__tsan_atomic8_fetch_xor(ptr, i8, i32) #1

; Function Attrs: nounwind
declare i8 @__tsan_atomic8_compare_exchange_val(ptr, i8, i8, i32, i32) #1

; Function Attrs: nounwind
declare void @__tsan_read2(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_write2(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_read2(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_write2(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_volatile_read2(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_volatile_write2(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_volatile_read2(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_volatile_write2(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_read_write2(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_read_write2(ptr) #1

; Function Attrs: nounwind
declare i16 @__tsan_atomic16_load(ptr, i32) #1

; Function Attrs: nounwind
declare void @__tsan_atomic16_store(ptr, i16, i32) #1

; Function Attrs: nounwind
declare i16 @__tsan_atomic16_exchange(ptr, i16, i32) #1

; Function Attrs: nounwind
declare i16 @__tsan_atomic16_fetch_add(ptr, i16, i32) #1

; Function Attrs: nounwind
declare i16 @__tsan_atomic16_fetch_sub(ptr, i16, i32) #1

; Function Attrs: nounwind
declare i16 @__tsan_atomic16_fetch_and(ptr, i16, i32) #1

; Function Attrs: nounwind
declare i16 @__tsan_atomic16_fetch_nand(ptr, i16, i32) #1

; Function Attrs: nounwind
declare i16 @__tsan_atomic16_fetch_or(ptr, i16, i32) #1

; Function Attrs: nounwind
declare i16 @__tsan_atomic16_fetch_xor(ptr, i16, i32) #1

; Function Attrs: nounwind
declare i16 @__tsan_atomic16_compare_exchange_val(ptr, i16, i16, i32, i32) #1

; Function Attrs: nounwind
declare void @__tsan_read4(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_write4(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_read4(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_write4(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_volatile_read4(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_volatile_write4(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_volatile_read4(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_volatile_write4(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_read_write4(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_read_write4(ptr) #1

; Function Attrs: nounwind
declare i32 @__tsan_atomic32_load(ptr, i32) #1

; Function Attrs: nounwind
declare void @__tsan_atomic32_store(ptr, i32, i32) #1

; Function Attrs: nounwind
declare i32 @__tsan_atomic32_exchange(ptr, i32, i32) #1

; Function Attrs: nounwind
declare i32 @__tsan_atomic32_fetch_add(ptr, i32, i32) #1

; Function Attrs: nounwind
declare i32 @__tsan_atomic32_fetch_sub(ptr, i32, i32) #1

; Function Attrs: nounwind
declare i32 @__tsan_atomic32_fetch_and(ptr, i32, i32) #1

; Function Attrs: nounwind
declare i32 @__tsan_atomic32_fetch_nand(ptr, i32, i32) #1

; Function Attrs: nounwind
declare i32 @__tsan_atomic32_fetch_or(ptr, i32, i32) #1

; Function Attrs: nounwind
declare i32 @__tsan_atomic32_fetch_xor(ptr, i32, i32) #1

; Function Attrs: nounwind
declare i32 @__tsan_atomic32_compare_exchange_val(ptr, i32, i32, i32, i32) #1

; Function Attrs: nounwind
declare void @__tsan_read8(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_write8(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_read8(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_write8(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_volatile_read8(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_volatile_write8(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_volatile_read8(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_volatile_write8(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_read_write8(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_read_write8(ptr) #1

; Function Attrs: nounwind
declare i64 @__tsan_atomic64_load(ptr, i32) #1

; Function Attrs: nounwind
declare void @__tsan_atomic64_store(ptr, i64, i32) #1

; Function Attrs: nounwind
declare i64 @__tsan_atomic64_exchange(ptr, i64, i32) #1

; Function Attrs: nounwind
declare i64 @__tsan_atomic64_fetch_add(ptr, i64, i32) #1

; Function Attrs: nounwind
declare i64 @__tsan_atomic64_fetch_sub(ptr, i64, i32) #1

; Function Attrs: nounwind
declare i64 @__tsan_atomic64_fetch_and(ptr, i64, i32) #1

; Function Attrs: nounwind
declare i64 @__tsan_atomic64_fetch_nand(ptr, i64, i32) #1

; Function Attrs: nounwind
declare i64 @__tsan_atomic64_fetch_or(ptr, i64, i32) #1

; Function Attrs: nounwind
declare i64 @__tsan_atomic64_fetch_xor(ptr, i64, i32) #1

; Function Attrs: nounwind
declare i64 @__tsan_atomic64_compare_exchange_val(ptr, i64, i64, i32, i32) #1

; Function Attrs: nounwind
declare void @__tsan_read16(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_write16(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_read16(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_write16(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_volatile_read16(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_volatile_write16(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_volatile_read16(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_volatile_write16(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_read_write16(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_unaligned_read_write16(ptr) #1

; Function Attrs: nounwind
declare i128 @__tsan_atomic128_load(ptr, i32) #1

; Function Attrs: nounwind
declare void @__tsan_atomic128_store(ptr, i128, i32) #1

; Function Attrs: nounwind
declare i128 @__tsan_atomic128_exchange(ptr, i128, i32) #1

; Function Attrs: nounwind
declare i128 @__tsan_atomic128_fetch_add(ptr, i128, i32) #1

; Function Attrs: nounwind
declare i128 @__tsan_atomic128_fetch_sub(ptr, i128, i32) #1

; Function Attrs: nounwind
declare i128 @__tsan_atomic128_fetch_and(ptr, i128, i32) #1

; Function Attrs: nounwind
declare i128 @__tsan_atomic128_fetch_nand(ptr, i128, i32) #1

; Function Attrs: nounwind
declare i128 @__tsan_atomic128_fetch_or(ptr, i128, i32) #1

; Function Attrs: nounwind
declare i128 @__tsan_atomic128_fetch_xor(ptr, i128, i32) #1

; Function Attrs: nounwind
declare i128 @__tsan_atomic128_compare_exchange_val(ptr, i128, i128, i32, i32) #1

; Function Attrs: nounwind
declare void @__tsan_vptr_update(ptr, ptr) #1

; Function Attrs: nounwind
declare void @__tsan_vptr_read(ptr) #1

; Function Attrs: nounwind
declare void @__tsan_atomic_thread_fence(i32) #1

; Function Attrs: nounwind
declare void @__tsan_atomic_signal_fence(i32) #1

; Function Attrs: nounwind
declare ptr @__tsan_memmove(ptr, ptr, i64) #1

; Function Attrs: nounwind
declare ptr @__tsan_memcpy(ptr, ptr, i64) #1

; Function Attrs: nounwind
declare ptr @__tsan_memset(ptr, i32, i64) #1

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(none)
declare ptr @llvm.returnaddress(i32 immarg) #4

attributes #0 = { noinline nounwind optnone sanitize_thread uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind uwtable "frame-pointer"="all" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" }
attributes #4 = { nocallback nofree nosync nounwind willreturn memory(none) }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!16, !17, !18, !19, !20, !21, !22, !23}
!llvm.ident = !{!24}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/thread_sanitizer.c", directory: ".", checksumkind: CSK_MD5, checksum: "2b0421ab05943f8df8e8efb0e3dd0d78")
!4 = !{!5, !0, !14}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "pair", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 4, size: 128, elements: !8)
!8 = !{!9, !13}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "shared", scope: !7, file: !3, line: 4, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_atomic_type, baseType: !11)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DIDerivedType(tag: DW_TAG_member, name: "own", scope: !7, file: !3, line: 4, baseType: !11, size: 64, offset: 64)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !12, isLocal: false, isDefinition: true)
!16 = !{i32 2, !"EnableValueProfiling", i32 0}
!17 = !{i32 7, !"Dwarf Version", i32 5}
!18 = !{i32 2, !"Debug Info Version", i32 3}
!19 = !{i32 1, !"wchar_size", i32 4}
!20 = !{i32 8, !"PIC Level", i32 2}
!21 = !{i32 7, !"PIE Level", i32 2}
!22 = !{i32 7, !"uwtable", i32 2}
!23 = !{i32 7, !"frame-pointer", i32 2}
!24 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!25 = distinct !DISubprogram(name: "swap", scope: !3, file: !3, line: 6, type: !26, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!26 = !DISubroutineType(types: !27)
!27 = !{!11, !28}
!28 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!29 = !{}
!30 = !DILocation(line: 0, scope: !25)
!31 = !DILocation(line: 6, scope: !25)
!32 = !DILocalVariable(name: "p", arg: 1, scope: !25, file: !3, line: 6, type: !28)
!33 = !DILocation(line: 6, column: 29, scope: !25)
!34 = !DILocation(line: 6, column: 64, scope: !25)
!35 = !DILocation(line: 6, column: 67, scope: !25)
!36 = !DILocation(line: 6, column: 41, scope: !25)
!37 = !DILocation(line: 6, column: 34, scope: !25)
!38 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !39, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!39 = !DISubroutineType(types: !40)
!40 = !{!12}
!41 = !DILocation(line: 7, scope: !38)
!42 = !DILocation(line: 0, scope: !38)
!43 = !DILocation(line: 8, column: 12, scope: !38)
!44 = !DILocation(line: 9, column: 3, scope: !38)
!45 = !DILocation(line: 10, column: 12, scope: !38)
!46 = !DILocation(line: 10, column: 3, scope: !38)
!47 = !DILocation(line: 11, column: 11, scope: !38)
!48 = !DILocation(line: 11, column: 3, scope: !38)
!49 = !DILocation(line: 12, column: 1, scope: !38)
