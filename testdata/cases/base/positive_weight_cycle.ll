; ModuleID = 'testdata/cases/base/positive_weight_cycle.c'
source_filename = "testdata/cases/base/positive_weight_cycle.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pair = type { ptr, ptr }

@cursor = dso_local global ptr null, align 8, !dbg !0
@first = dso_local global %struct.pair zeroinitializer, align 8, !dbg !12
@neighbour = dso_local global %struct.pair zeroinitializer, align 8, !dbg !14

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @step() #0 !dbg !24 {
  %1 = load ptr, ptr @cursor, align 8, !dbg !27
  %2 = getelementptr inbounds %struct.pair, ptr %1, i32 0, i32 1, !dbg !28
  store ptr %2, ptr @cursor, align 8, !dbg !29
  ret void, !dbg !30
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !31 {
  store ptr @first, ptr @cursor, align 8, !dbg !35
  call void @step(), !dbg !36
  %1 = load ptr, ptr @cursor, align 8, !dbg !37
  call void @MAYALIAS(ptr noundef %1, ptr noundef getelementptr inbounds (%struct.pair, ptr @first, i32 0, i32 1)) #2, !dbg !38
  %2 = load ptr, ptr @cursor, align 8, !dbg !39
  call void @NOALIAS(ptr noundef %2, ptr noundef @neighbour) #2, !dbg !40
  %3 = load ptr, ptr @cursor, align 8, !dbg !41
  call void @NOALIAS(ptr noundef %3, ptr noundef getelementptr inbounds (%struct.pair, ptr @neighbour, i32 0, i32 1)) #2, !dbg !42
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
!1 = distinct !DIGlobalVariable(name: "cursor", scope: !2, file: !3, line: 6, type: !9, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !11, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/positive_weight_cycle.c", directory: ".", checksumkind: CSK_MD5, checksum: "2a401b9b28fbd0ceb88be31329ee2a70")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 4, size: 128, elements: !7)
!7 = !{!8, !10}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "head", scope: !6, file: !3, line: 4, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_member, name: "tail", scope: !6, file: !3, line: 4, baseType: !9, size: 64, offset: 64)
!11 = !{!12, !14, !0}
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 5, type: !6, isLocal: false, isDefinition: true)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "neighbour", scope: !2, file: !3, line: 5, type: !6, isLocal: false, isDefinition: true)
!16 = !{i32 7, !"Dwarf Version", i32 5}
!17 = !{i32 2, !"Debug Info Version", i32 3}
!18 = !{i32 1, !"wchar_size", i32 4}
!19 = !{i32 8, !"PIC Level", i32 2}
!20 = !{i32 7, !"PIE Level", i32 2}
!21 = !{i32 7, !"uwtable", i32 2}
!22 = !{i32 7, !"frame-pointer", i32 2}
!23 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!24 = distinct !DISubprogram(name: "step", scope: !3, file: !3, line: 8, type: !25, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!25 = !DISubroutineType(types: !26)
!26 = !{null}
!27 = !DILocation(line: 8, column: 50, scope: !24)
!28 = !DILocation(line: 8, column: 59, scope: !24)
!29 = !DILocation(line: 8, column: 31, scope: !24)
!30 = !DILocation(line: 8, column: 65, scope: !24)
!31 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !32, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!32 = !DISubroutineType(types: !33)
!33 = !{!34}
!34 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!35 = !DILocation(line: 11, column: 10, scope: !31)
!36 = !DILocation(line: 12, column: 3, scope: !31)
!37 = !DILocation(line: 13, column: 12, scope: !31)
!38 = !DILocation(line: 13, column: 3, scope: !31)
!39 = !DILocation(line: 14, column: 11, scope: !31)
!40 = !DILocation(line: 14, column: 3, scope: !31)
!41 = !DILocation(line: 15, column: 11, scope: !31)
!42 = !DILocation(line: 15, column: 3, scope: !31)
!43 = !DILocation(line: 16, column: 1, scope: !31)
