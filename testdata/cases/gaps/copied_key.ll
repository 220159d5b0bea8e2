; ModuleID = 'testdata/cases/gaps/copied_key.c'
source_filename = "testdata/cases/gaps/copied_key.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@c = dso_local global i32 0, align 4, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !16
@plain = dso_local global i32 0, align 4, !dbg !5
@original = dso_local global i32 0, align 4, !dbg !10
@copy = dso_local global i32 0, align 4, !dbg !12
@ended = dso_local global i32 0, align 4, !dbg !14
@b = dso_local global i32 0, align 4, !dbg !19
@d = dso_local global i32 0, align 4, !dbg !21

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get(i32 noundef %0) #0 !dbg !31 {
  %2 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !36, !DIExpression(), !37)
  %3 = load i32, ptr %2, align 4, !dbg !38
  %4 = call ptr @pthread_getspecific(i32 noundef %3) #4, !dbg !39
  ret ptr %4, !dbg !40
}

; Function Attrs: nounwind
declare ptr @pthread_getspecific(i32 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @end(ptr noundef %0) #0 !dbg !41 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !44, !DIExpression(), !45)
  %3 = load ptr, ptr %2, align 8, !dbg !46
  call void @MAYALIAS(ptr noundef %3, ptr noundef @c) #5, !dbg !47
  %4 = load ptr, ptr %2, align 8, !dbg !48
  call void @NOALIAS(ptr noundef %4, ptr noundef @a) #5, !dbg !49
  ret void, !dbg !50
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !51 {
  %1 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  %2 = call i32 @pthread_key_create(ptr noundef @plain, ptr noundef null) #4, !dbg !54
  %3 = call i32 @pthread_key_create(ptr noundef @original, ptr noundef null) #4, !dbg !55
  %4 = call i32 @pthread_key_create(ptr noundef @copy, ptr noundef null) #4, !dbg !56
  %5 = call i32 @pthread_key_create(ptr noundef @ended, ptr noundef @end) #4, !dbg !57
  %6 = load i32, ptr @plain, align 4, !dbg !58
  %7 = call i32 @pthread_setspecific(i32 noundef %6, ptr noundef @a) #4, !dbg !59
  %8 = load i32, ptr @plain, align 4, !dbg !60
  %9 = call ptr @get(i32 noundef %8), !dbg !61
  call void @MAYALIAS(ptr noundef %9, ptr noundef @a) #5, !dbg !62
  %10 = load i32, ptr @original, align 4, !dbg !63
  store i32 %10, ptr @copy, align 4, !dbg !64
  %11 = load i32, ptr @original, align 4, !dbg !65
  %12 = call i32 @pthread_setspecific(i32 noundef %11, ptr noundef @b) #4, !dbg !66
  %13 = load i32, ptr @copy, align 4, !dbg !67
  %14 = call ptr @pthread_getspecific(i32 noundef %13) #4, !dbg !68
  call void @MAYALIAS(ptr noundef %14, ptr noundef @b) #5, !dbg !69
  %15 = load i32, ptr @copy, align 4, !dbg !70
  %16 = call i32 @pthread_setspecific(i32 noundef %15, ptr noundef @d) #4, !dbg !71
  %17 = load i32, ptr @original, align 4, !dbg !72
  %18 = call ptr @pthread_getspecific(i32 noundef %17) #4, !dbg !73
  call void @MAYALIAS(ptr noundef %18, ptr noundef @d) #5, !dbg !74
  %19 = load i32, ptr @ended, align 4, !dbg !75
  %20 = call i32 @pthread_setspecific(i32 noundef %19, ptr noundef @c) #4, !dbg !76
  call void @pthread_exit(ptr noundef null) #6, !dbg !77
  unreachable, !dbg !77
}

; Function Attrs: nounwind
declare i32 @pthread_key_create(ptr noundef, ptr noundef) #1

; Function Attrs: nounwind
declare i32 @pthread_setspecific(i32 noundef, ptr noundef) #1

; Function Attrs: noreturn
declare void @pthread_exit(ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { noreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind }
attributes #5 = { nomerge }
attributes #6 = { noreturn }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!23, !24, !25, !26, !27, !28, !29}
!llvm.ident = !{!30}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 5, type: !18, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/copied_key.c", directory: ".", checksumkind: CSK_MD5, checksum: "4fb29e1d8723aa06adc6f70d80d3500e")
!4 = !{!5, !10, !12, !14, !16, !19, !0, !21}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "plain", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_typedef, name: "pthread_key_t", file: !8, line: 49, baseType: !9)
!8 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/pthreadtypes.h", directory: "", checksumkind: CSK_MD5, checksum: "735e3bf264ff9d8f5d95898b1692fbdb")
!9 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "original", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "copy", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "ended", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !18, isLocal: false, isDefinition: true)
!18 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !18, isLocal: false, isDefinition: true)
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "d", scope: !2, file: !3, line: 5, type: !18, isLocal: false, isDefinition: true)
!23 = !{i32 7, !"Dwarf Version", i32 5}
!24 = !{i32 2, !"Debug Info Version", i32 3}
!25 = !{i32 1, !"wchar_size", i32 4}
!26 = !{i32 8, !"PIC Level", i32 2}
!27 = !{i32 7, !"PIE Level", i32 2}
!28 = !{i32 7, !"uwtable", i32 2}
!29 = !{i32 7, !"frame-pointer", i32 2}
!30 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!31 = distinct !DISubprogram(name: "get", scope: !3, file: !3, line: 6, type: !32, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!32 = !DISubroutineType(types: !33)
!33 = !{!34, !7}
!34 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!35 = !{}
!36 = !DILocalVariable(name: "key", arg: 1, scope: !31, file: !3, line: 6, type: !7)
!37 = !DILocation(line: 6, column: 30, scope: !31)
!38 = !DILocation(line: 6, column: 64, scope: !31)
!39 = !DILocation(line: 6, column: 44, scope: !31)
!40 = !DILocation(line: 6, column: 37, scope: !31)
!41 = distinct !DISubprogram(name: "end", scope: !3, file: !3, line: 7, type: !42, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!42 = !DISubroutineType(types: !43)
!43 = !{null, !34}
!44 = !DILocalVariable(name: "value", arg: 1, scope: !41, file: !3, line: 7, type: !34)
!45 = !DILocation(line: 7, column: 16, scope: !41)
!46 = !DILocation(line: 7, column: 34, scope: !41)
!47 = !DILocation(line: 7, column: 25, scope: !41)
!48 = !DILocation(line: 7, column: 54, scope: !41)
!49 = !DILocation(line: 7, column: 46, scope: !41)
!50 = !DILocation(line: 7, column: 66, scope: !41)
!51 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !52, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!52 = !DISubroutineType(types: !53)
!53 = !{!18}
!54 = !DILocation(line: 9, column: 3, scope: !51)
!55 = !DILocation(line: 10, column: 3, scope: !51)
!56 = !DILocation(line: 11, column: 3, scope: !51)
!57 = !DILocation(line: 12, column: 3, scope: !51)
!58 = !DILocation(line: 13, column: 23, scope: !51)
!59 = !DILocation(line: 13, column: 3, scope: !51)
!60 = !DILocation(line: 14, column: 16, scope: !51)
!61 = !DILocation(line: 14, column: 12, scope: !51)
!62 = !DILocation(line: 14, column: 3, scope: !51)
!63 = !DILocation(line: 15, column: 10, scope: !51)
!64 = !DILocation(line: 15, column: 8, scope: !51)
!65 = !DILocation(line: 16, column: 23, scope: !51)
!66 = !DILocation(line: 16, column: 3, scope: !51)
!67 = !DILocation(line: 17, column: 32, scope: !51)
!68 = !DILocation(line: 17, column: 12, scope: !51)
!69 = !DILocation(line: 17, column: 3, scope: !51)
!70 = !DILocation(line: 18, column: 23, scope: !51)
!71 = !DILocation(line: 18, column: 3, scope: !51)
!72 = !DILocation(line: 19, column: 32, scope: !51)
!73 = !DILocation(line: 19, column: 12, scope: !51)
!74 = !DILocation(line: 19, column: 3, scope: !51)
!75 = !DILocation(line: 20, column: 23, scope: !51)
!76 = !DILocation(line: 20, column: 3, scope: !51)
!77 = !DILocation(line: 21, column: 3, scope: !51)
