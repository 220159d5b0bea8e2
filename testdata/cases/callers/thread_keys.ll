; ModuleID = 'testdata/cases/callers/thread_keys.c'
source_filename = "testdata/cases/callers/thread_keys.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@error_key = dso_local global i32 0, align 4, !dbg !0
@cache_key = dso_local global i32 0, align 4, !dbg !5
@error_state = dso_local global i32 0, align 4, !dbg !10
@cache = dso_local global i32 0, align 4, !dbg !13

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !23 {
  %1 = call i32 @pthread_key_create(ptr noundef @error_key, ptr noundef null) #3, !dbg !26
  %2 = call i32 @pthread_key_create(ptr noundef @cache_key, ptr noundef null) #3, !dbg !27
  %3 = load i32, ptr @error_key, align 4, !dbg !28
  %4 = call i32 @pthread_setspecific(i32 noundef %3, ptr noundef @error_state) #3, !dbg !29
  %5 = load i32, ptr @cache_key, align 4, !dbg !30
  %6 = call i32 @pthread_setspecific(i32 noundef %5, ptr noundef @cache) #3, !dbg !31
  %7 = load i32, ptr @error_key, align 4, !dbg !32
  %8 = call ptr @pthread_getspecific(i32 noundef %7) #3, !dbg !33
  call void @MAYALIAS(ptr noundef %8, ptr noundef @error_state) #4, !dbg !34
  %9 = load i32, ptr @error_key, align 4, !dbg !35
  %10 = call ptr @pthread_getspecific(i32 noundef %9) #3, !dbg !36
  call void @NOALIAS(ptr noundef %10, ptr noundef @cache) #4, !dbg !37
  ret i32 0, !dbg !38
}

; Function Attrs: nounwind
declare i32 @pthread_key_create(ptr noundef, ptr noundef) #1

; Function Attrs: nounwind
declare i32 @pthread_setspecific(i32 noundef, ptr noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

; Function Attrs: nounwind
declare ptr @pthread_getspecific(i32 noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!15, !16, !17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "error_key", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/callers/thread_keys.c", directory: ".", checksumkind: CSK_MD5, checksum: "75fcc1e5127fe9043bfe07a2a7c05739")
!4 = !{!0, !5, !10, !13}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "cache_key", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_typedef, name: "pthread_key_t", file: !8, line: 49, baseType: !9)
!8 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/pthreadtypes.h", directory: "", checksumkind: CSK_MD5, checksum: "735e3bf264ff9d8f5d95898b1692fbdb")
!9 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "error_state", scope: !2, file: !3, line: 5, type: !12, isLocal: false, isDefinition: true)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "cache", scope: !2, file: !3, line: 5, type: !12, isLocal: false, isDefinition: true)
!15 = !{i32 7, !"Dwarf Version", i32 5}
!16 = !{i32 2, !"Debug Info Version", i32 3}
!17 = !{i32 1, !"wchar_size", i32 4}
!18 = !{i32 8, !"PIC Level", i32 2}
!19 = !{i32 7, !"PIE Level", i32 2}
!20 = !{i32 7, !"uwtable", i32 2}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!23 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !24, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!24 = !DISubroutineType(types: !25)
!25 = !{!12}
!26 = !DILocation(line: 7, column: 3, scope: !23)
!27 = !DILocation(line: 7, column: 38, scope: !23)
!28 = !DILocation(line: 8, column: 23, scope: !23)
!29 = !DILocation(line: 8, column: 3, scope: !23)
!30 = !DILocation(line: 8, column: 69, scope: !23)
!31 = !DILocation(line: 8, column: 49, scope: !23)
!32 = !DILocation(line: 9, column: 32, scope: !23)
!33 = !DILocation(line: 9, column: 12, scope: !23)
!34 = !DILocation(line: 9, column: 3, scope: !23)
!35 = !DILocation(line: 10, column: 31, scope: !23)
!36 = !DILocation(line: 10, column: 11, scope: !23)
!37 = !DILocation(line: 10, column: 3, scope: !23)
!38 = !DILocation(line: 11, column: 1, scope: !23)
