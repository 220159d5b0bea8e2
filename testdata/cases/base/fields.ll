; ModuleID = 'testdata/cases/base/fields.c'
source_filename = "testdata/cases/base/fields.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pair = type { ptr, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5
@one = dso_local global %struct.pair zeroinitializer, align 8, !dbg !10
@c = dso_local global i32 0, align 4, !dbg !8
@two = dso_local global %struct.pair zeroinitializer, align 8, !dbg !17

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @fill(ptr noundef %0) #0 !dbg !27 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !32, !DIExpression(), !33)
  %3 = load ptr, ptr %2, align 8, !dbg !34
  %4 = getelementptr inbounds %struct.pair, ptr %3, i32 0, i32 0, !dbg !35
  store ptr @a, ptr %4, align 8, !dbg !36
  %5 = load ptr, ptr %2, align 8, !dbg !37
  %6 = getelementptr inbounds %struct.pair, ptr %5, i32 0, i32 1, !dbg !38
  store ptr @b, ptr %6, align 8, !dbg !39
  ret void, !dbg !40
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !41 {
  call void @fill(ptr noundef @one), !dbg !44
  store ptr @c, ptr @two, align 8, !dbg !45
  %1 = load ptr, ptr @one, align 8, !dbg !46
  call void @MAYALIAS(ptr noundef %1, ptr noundef @a) #2, !dbg !47
  call void @MAYALIAS(ptr noundef @one, ptr noundef @one) #2, !dbg !48
  %2 = load ptr, ptr @one, align 8, !dbg !49
  call void @NOALIAS(ptr noundef %2, ptr noundef @b) #2, !dbg !50
  %3 = load ptr, ptr @one, align 8, !dbg !51
  call void @NOALIAS(ptr noundef %3, ptr noundef @c) #2, !dbg !52
  call void @NOALIAS(ptr noundef @one, ptr noundef getelementptr inbounds (%struct.pair, ptr @one, i32 0, i32 1)) #2, !dbg !53
  ret i32 0, !dbg !54
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!19, !20, !21, !22, !23, !24, !25}
!llvm.ident = !{!26}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/fields.c", directory: ".", checksumkind: CSK_MD5, checksum: "fbd6e5296ba65423ddfb1709e7e71cb1")
!4 = !{!0, !5, !8, !10, !17}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "one", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!12 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 4, size: 128, elements: !13)
!13 = !{!14, !16}
!14 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !12, file: !3, line: 4, baseType: !15, size: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !12, file: !3, line: 4, baseType: !15, size: 64, offset: 64)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "two", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!19 = !{i32 7, !"Dwarf Version", i32 5}
!20 = !{i32 2, !"Debug Info Version", i32 3}
!21 = !{i32 1, !"wchar_size", i32 4}
!22 = !{i32 8, !"PIC Level", i32 2}
!23 = !{i32 7, !"PIE Level", i32 2}
!24 = !{i32 7, !"uwtable", i32 2}
!25 = !{i32 7, !"frame-pointer", i32 2}
!26 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!27 = distinct !DISubprogram(name: "fill", scope: !3, file: !3, line: 8, type: !28, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!28 = !DISubroutineType(types: !29)
!29 = !{null, !30}
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!31 = !{}
!32 = !DILocalVariable(name: "p", arg: 1, scope: !27, file: !3, line: 8, type: !30)
!33 = !DILocation(line: 8, column: 29, scope: !27)
!34 = !DILocation(line: 8, column: 34, scope: !27)
!35 = !DILocation(line: 8, column: 37, scope: !27)
!36 = !DILocation(line: 8, column: 42, scope: !27)
!37 = !DILocation(line: 8, column: 48, scope: !27)
!38 = !DILocation(line: 8, column: 51, scope: !27)
!39 = !DILocation(line: 8, column: 57, scope: !27)
!40 = !DILocation(line: 8, column: 63, scope: !27)
!41 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !42, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!42 = !DISubroutineType(types: !43)
!43 = !{!7}
!44 = !DILocation(line: 11, column: 3, scope: !41)
!45 = !DILocation(line: 12, column: 12, scope: !41)
!46 = !DILocation(line: 13, column: 16, scope: !41)
!47 = !DILocation(line: 13, column: 3, scope: !41)
!48 = !DILocation(line: 14, column: 3, scope: !41)
!49 = !DILocation(line: 15, column: 15, scope: !41)
!50 = !DILocation(line: 15, column: 3, scope: !41)
!51 = !DILocation(line: 16, column: 15, scope: !41)
!52 = !DILocation(line: 16, column: 3, scope: !41)
!53 = !DILocation(line: 17, column: 3, scope: !41)
!54 = !DILocation(line: 18, column: 1, scope: !41)
