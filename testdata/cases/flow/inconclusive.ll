; ModuleID = 'testdata/cases/flow/inconclusive.c'
source_filename = "testdata/cases/flow/inconclusive.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@c = dso_local global i32 0, align 4, !dbg !0
@y = dso_local global ptr null, align 8, !dbg !13
@b = dso_local global i32 0, align 4, !dbg !5
@a = dso_local global ptr null, align 8, !dbg !8
@x = dso_local global ptr null, align 8, !dbg !11

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @q() #0 !dbg !24 {
  %1 = load ptr, ptr @y, align 8, !dbg !27
  store ptr @c, ptr %1, align 8, !dbg !28
  store ptr @b, ptr @a, align 8, !dbg !29
  %2 = load ptr, ptr @y, align 8, !dbg !30
  %3 = load ptr, ptr %2, align 8, !dbg !31
  store ptr %3, ptr @x, align 8, !dbg !32
  ret void, !dbg !33
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !34 {
  store ptr @a, ptr @y, align 8, !dbg !37
  call void @q(), !dbg !38
  %1 = load ptr, ptr @x, align 8, !dbg !39
  call void @MAYALIAS(ptr noundef %1, ptr noundef @b) #2, !dbg !40
  %2 = load ptr, ptr @a, align 8, !dbg !41
  call void @NOALIAS(ptr noundef %2, ptr noundef @c) #2, !dbg !42
  ret i32 0, !dbg !43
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
!1 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/inconclusive.c", directory: ".", checksumkind: CSK_MD5, checksum: "d7285d072d546f959c7fabad5782d2ad")
!4 = !{!5, !0, !8, !11, !13}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "y", scope: !2, file: !3, line: 5, type: !15, isLocal: false, isDefinition: true)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!16 = !{i32 7, !"Dwarf Version", i32 5}
!17 = !{i32 2, !"Debug Info Version", i32 3}
!18 = !{i32 1, !"wchar_size", i32 4}
!19 = !{i32 8, !"PIC Level", i32 2}
!20 = !{i32 7, !"PIE Level", i32 2}
!21 = !{i32 7, !"uwtable", i32 2}
!22 = !{i32 7, !"frame-pointer", i32 2}
!23 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!24 = distinct !DISubprogram(name: "q", scope: !3, file: !3, line: 7, type: !25, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!25 = !DISubroutineType(types: !26)
!26 = !{null}
!27 = !DILocation(line: 7, column: 22, scope: !24)
!28 = !DILocation(line: 7, column: 24, scope: !24)
!29 = !DILocation(line: 7, column: 32, scope: !24)
!30 = !DILocation(line: 7, column: 43, scope: !24)
!31 = !DILocation(line: 7, column: 42, scope: !24)
!32 = !DILocation(line: 7, column: 40, scope: !24)
!33 = !DILocation(line: 7, column: 46, scope: !24)
!34 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !35, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!35 = !DISubroutineType(types: !36)
!36 = !{!7}
!37 = !DILocation(line: 10, column: 5, scope: !34)
!38 = !DILocation(line: 11, column: 3, scope: !34)
!39 = !DILocation(line: 12, column: 12, scope: !34)
!40 = !DILocation(line: 12, column: 3, scope: !34)
!41 = !DILocation(line: 13, column: 11, scope: !34)
!42 = !DILocation(line: 13, column: 3, scope: !34)
!43 = !DILocation(line: 14, column: 1, scope: !34)
