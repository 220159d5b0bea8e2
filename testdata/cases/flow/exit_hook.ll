; ModuleID = 'testdata/cases/flow/exit_hook.c'
source_filename = "testdata/cases/flow/exit_hook.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@state = dso_local global ptr null, align 8, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !8
@a = dso_local global i32 0, align 4, !dbg !5
@llvm.global_dtors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @last, ptr null }]

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @peek() #0 !dbg !19 {
  %1 = load ptr, ptr @state, align 8, !dbg !22
  ret ptr %1, !dbg !23
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @hook() #0 !dbg !24 {
  %1 = call ptr @peek(), !dbg !27
  call void @MAYALIAS(ptr noundef %1, ptr noundef @b) #4, !dbg !28
  ret void, !dbg !29
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @last() #0 !dbg !30 {
  %1 = call ptr @peek(), !dbg !31
  call void @MAYALIAS(ptr noundef %1, ptr noundef @b) #4, !dbg !32
  ret void, !dbg !33
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @quit() #0 !dbg !34 {
  store ptr @b, ptr @state, align 8, !dbg !35
  call void @exit(i32 noundef 0) #5, !dbg !36
  unreachable, !dbg !36
}

; Function Attrs: noreturn nounwind
declare void @exit(i32 noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !37 {
  %1 = call i32 @atexit(ptr noundef @hook) #6, !dbg !40
  store ptr @a, ptr @state, align 8, !dbg !41
  %2 = call ptr @peek(), !dbg !42
  call void @NOALIAS(ptr noundef %2, ptr noundef @b) #4, !dbg !43
  call void @quit(), !dbg !44
  ret i32 0, !dbg !45
}

; Function Attrs: nounwind
declare i32 @atexit(ptr noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nomerge }
attributes #5 = { noreturn nounwind }
attributes #6 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!11, !12, !13, !14, !15, !16, !17}
!llvm.ident = !{!18}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "state", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/exit_hook.c", directory: ".", checksumkind: CSK_MD5, checksum: "d96ff05925bf63fedf849bfcc029f91e")
!4 = !{!5, !8, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!11 = !{i32 7, !"Dwarf Version", i32 5}
!12 = !{i32 2, !"Debug Info Version", i32 3}
!13 = !{i32 1, !"wchar_size", i32 4}
!14 = !{i32 8, !"PIC Level", i32 2}
!15 = !{i32 7, !"PIE Level", i32 2}
!16 = !{i32 7, !"uwtable", i32 2}
!17 = !{i32 7, !"frame-pointer", i32 2}
!18 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!19 = distinct !DISubprogram(name: "peek", scope: !3, file: !3, line: 7, type: !20, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!20 = !DISubroutineType(types: !21)
!21 = !{!10}
!22 = !DILocation(line: 7, column: 31, scope: !19)
!23 = !DILocation(line: 7, column: 24, scope: !19)
!24 = distinct !DISubprogram(name: "hook", scope: !3, file: !3, line: 8, type: !25, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!25 = !DISubroutineType(types: !26)
!26 = !{null}
!27 = !DILocation(line: 8, column: 28, scope: !24)
!28 = !DILocation(line: 8, column: 19, scope: !24)
!29 = !DILocation(line: 8, column: 41, scope: !24)
!30 = distinct !DISubprogram(name: "last", scope: !3, file: !3, line: 9, type: !25, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!31 = !DILocation(line: 9, column: 56, scope: !30)
!32 = !DILocation(line: 9, column: 47, scope: !30)
!33 = !DILocation(line: 9, column: 69, scope: !30)
!34 = distinct !DISubprogram(name: "quit", scope: !3, file: !3, line: 10, type: !25, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!35 = !DILocation(line: 10, column: 30, scope: !34)
!36 = !DILocation(line: 10, column: 36, scope: !34)
!37 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 12, type: !38, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!38 = !DISubroutineType(types: !39)
!39 = !{!7}
!40 = !DILocation(line: 13, column: 3, scope: !37)
!41 = !DILocation(line: 14, column: 9, scope: !37)
!42 = !DILocation(line: 15, column: 11, scope: !37)
!43 = !DILocation(line: 15, column: 3, scope: !37)
!44 = !DILocation(line: 16, column: 3, scope: !37)
!45 = !DILocation(line: 17, column: 1, scope: !37)
