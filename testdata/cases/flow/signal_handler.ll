; ModuleID = 'testdata/cases/flow/signal_handler.c'
source_filename = "testdata/cases/flow/signal_handler.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@watched = dso_local global ptr null, align 8, !dbg !0
@seen = dso_local global ptr null, align 8, !dbg !12
@a = dso_local global i32 0, align 4, !dbg !5
@c = dso_local global i32 0, align 4, !dbg !10
@b = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @handler(i32 noundef %0) #0 !dbg !24 {
  %2 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !28, !DIExpression(), !29)
  %3 = load volatile ptr, ptr @watched, align 8, !dbg !30
  store volatile ptr %3, ptr @seen, align 8, !dbg !31
  ret void, !dbg !32
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !33 {
  %1 = call ptr @signal(i32 noundef 10, ptr noundef @handler) #3, !dbg !36
  store volatile ptr @a, ptr @watched, align 8, !dbg !37
  store volatile ptr @c, ptr @seen, align 8, !dbg !38
  %2 = call i32 @raise(i32 noundef 10) #3, !dbg !39
  store volatile ptr @b, ptr @watched, align 8, !dbg !40
  %3 = load volatile ptr, ptr @seen, align 8, !dbg !41
  call void @MAYALIAS(ptr noundef %3, ptr noundef @a) #4, !dbg !42
  %4 = load volatile ptr, ptr @watched, align 8, !dbg !43
  call void @NOALIAS(ptr noundef %4, ptr noundef @a) #4, !dbg !44
  ret i32 0, !dbg !45
}

; Function Attrs: nounwind
declare ptr @signal(i32 noundef, ptr noundef) #1

; Function Attrs: nounwind
declare i32 @raise(i32 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!16, !17, !18, !19, !20, !21, !22}
!llvm.ident = !{!23}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "watched", scope: !2, file: !3, line: 6, type: !14, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/signal_handler.c", directory: ".", checksumkind: CSK_MD5, checksum: "3ff662751ecedba431c982f9928969b5")
!4 = !{!5, !8, !10, !0, !12}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "seen", scope: !2, file: !3, line: 6, type: !14, isLocal: false, isDefinition: true)
!14 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !15)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!16 = !{i32 7, !"Dwarf Version", i32 5}
!17 = !{i32 2, !"Debug Info Version", i32 3}
!18 = !{i32 1, !"wchar_size", i32 4}
!19 = !{i32 8, !"PIC Level", i32 2}
!20 = !{i32 7, !"PIE Level", i32 2}
!21 = !{i32 7, !"uwtable", i32 2}
!22 = !{i32 7, !"frame-pointer", i32 2}
!23 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!24 = distinct !DISubprogram(name: "handler", scope: !3, file: !3, line: 8, type: !25, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!25 = !DISubroutineType(types: !26)
!26 = !{null, !7}
!27 = !{}
!28 = !DILocalVariable(name: "signal", arg: 1, scope: !24, file: !3, line: 8, type: !7)
!29 = !DILocation(line: 8, column: 18, scope: !24)
!30 = !DILocation(line: 8, column: 35, scope: !24)
!31 = !DILocation(line: 8, column: 33, scope: !24)
!32 = !DILocation(line: 8, column: 44, scope: !24)
!33 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !34, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!34 = !DISubroutineType(types: !35)
!35 = !{!7}
!36 = !DILocation(line: 11, column: 3, scope: !33)
!37 = !DILocation(line: 12, column: 11, scope: !33)
!38 = !DILocation(line: 13, column: 8, scope: !33)
!39 = !DILocation(line: 14, column: 3, scope: !33)
!40 = !DILocation(line: 15, column: 11, scope: !33)
!41 = !DILocation(line: 16, column: 12, scope: !33)
!42 = !DILocation(line: 16, column: 3, scope: !33)
!43 = !DILocation(line: 17, column: 11, scope: !33)
!44 = !DILocation(line: 17, column: 3, scope: !33)
!45 = !DILocation(line: 18, column: 1, scope: !33)
