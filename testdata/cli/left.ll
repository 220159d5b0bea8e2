; ModuleID = 'testdata/cli/left.c'
source_filename = "testdata/cli/left.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@next.last = internal global ptr null, align 8, !dbg !0
@cursor = internal global ptr @slot, align 8, !dbg !10
@slot = internal global i32 0, align 4, !dbg !12

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !22 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !26, !DIExpression(), !27)
  %4 = call ptr @next(), !dbg !28
  store ptr %4, ptr %2, align 8, !dbg !27
    #dbg_declare(ptr %3, !29, !DIExpression(), !31)
  %5 = call ptr @right(), !dbg !32
  store ptr %5, ptr %3, align 8, !dbg !31
  %6 = load ptr, ptr %3, align 8, !dbg !33
  store i32 1, ptr %6, align 4, !dbg !34
  %7 = load ptr, ptr %2, align 8, !dbg !35
  %8 = load i32, ptr %7, align 4, !dbg !36
  ret i32 %8, !dbg !37
}

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @next() #0 !dbg !2 {
  %1 = load ptr, ptr @cursor, align 8, !dbg !38
  store ptr %1, ptr @next.last, align 8, !dbg !39
  ret ptr %1, !dbg !40
}

declare ptr @right() #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!8}
!llvm.module.flags = !{!14, !15, !16, !17, !18, !19, !20}
!llvm.ident = !{!21}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "last", scope: !2, file: !3, line: 4, type: !6, isLocal: true, isDefinition: true)
!2 = distinct !DISubprogram(name: "next", scope: !3, file: !3, line: 3, type: !4, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !8)
!3 = !DIFile(filename: "testdata/cli/left.c", directory: ".", checksumkind: CSK_MD5, checksum: "9868c5f34f0045ef09712ce2e1bba6c5")
!4 = !DISubroutineType(types: !5)
!5 = !{!6}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !9, splitDebugInlining: false, nameTableKind: None)
!9 = !{!0, !10, !12}
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "cursor", scope: !8, file: !3, line: 1, type: !6, isLocal: true, isDefinition: true)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "slot", scope: !8, file: !3, line: 1, type: !7, isLocal: true, isDefinition: true)
!14 = !{i32 7, !"Dwarf Version", i32 5}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 8, !"PIC Level", i32 2}
!18 = !{i32 7, !"PIE Level", i32 2}
!19 = !{i32 7, !"uwtable", i32 2}
!20 = !{i32 7, !"frame-pointer", i32 2}
!21 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!22 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !23, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !8, retainedNodes: !25)
!23 = !DISubroutineType(types: !24)
!24 = !{!7}
!25 = !{}
!26 = !DILocalVariable(name: "p", scope: !22, file: !3, line: 11, type: !6)
!27 = !DILocation(line: 11, column: 7, scope: !22)
!28 = !DILocation(line: 11, column: 11, scope: !22)
!29 = !DILocalVariable(name: "p", scope: !30, file: !3, line: 13, type: !6)
!30 = distinct !DILexicalBlock(scope: !22, file: !3, line: 12, column: 2)
!31 = !DILocation(line: 13, column: 8, scope: !30)
!32 = !DILocation(line: 13, column: 12, scope: !30)
!33 = !DILocation(line: 14, column: 4, scope: !30)
!34 = !DILocation(line: 14, column: 6, scope: !30)
!35 = !DILocation(line: 16, column: 10, scope: !22)
!36 = !DILocation(line: 16, column: 9, scope: !22)
!37 = !DILocation(line: 16, column: 2, scope: !22)
!38 = !DILocation(line: 5, column: 16, scope: !2)
!39 = !DILocation(line: 5, column: 14, scope: !2)
!40 = !DILocation(line: 5, column: 2, scope: !2)
