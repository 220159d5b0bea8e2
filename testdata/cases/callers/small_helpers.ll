; ModuleID = 'testdata/cases/callers/small_helpers.c'
source_filename = "testdata/cases/callers/small_helpers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !12
@table = dso_local global [2 x ptr] [ptr @a, ptr @b], align 16, !dbg !5
@x = dso_local global ptr null, align 8, !dbg !14
@y = dso_local global ptr null, align 8, !dbg !16

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @same(ptr noundef %0) #0 !dbg !26 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !30, !DIExpression(), !31)
  %3 = load ptr, ptr %2, align 8, !dbg !32
  ret ptr %3, !dbg !33
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @set(ptr noundef %0, ptr noundef %1) #0 !dbg !34 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !38, !DIExpression(), !39)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !40, !DIExpression(), !41)
  %5 = load ptr, ptr %4, align 8, !dbg !42
  %6 = load ptr, ptr %3, align 8, !dbg !43
  store ptr %5, ptr %6, align 8, !dbg !44
  ret void, !dbg !45
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !46 {
  %1 = call ptr @same(ptr noundef @a), !dbg !49
  call void @MAYALIAS(ptr noundef %1, ptr noundef @a) #2, !dbg !50
  %2 = call ptr @same(ptr noundef @b), !dbg !51
  call void @NOALIAS(ptr noundef %2, ptr noundef @a) #2, !dbg !52
  call void @set(ptr noundef @x, ptr noundef @a), !dbg !53
  call void @set(ptr noundef @y, ptr noundef @b), !dbg !54
  %3 = load ptr, ptr @y, align 8, !dbg !55
  call void @MAYALIAS(ptr noundef %3, ptr noundef @b) #2, !dbg !56
  %4 = load ptr, ptr @x, align 8, !dbg !57
  call void @NOALIAS(ptr noundef %4, ptr noundef @b) #2, !dbg !58
  %5 = load ptr, ptr getelementptr inbounds ([2 x ptr], ptr @table, i64 0, i64 1), align 8, !dbg !59
  call void @MAYALIAS(ptr noundef %5, ptr noundef @b) #2, !dbg !60
  %6 = load ptr, ptr getelementptr inbounds ([2 x ptr], ptr @table, i64 0, i64 1), align 8, !dbg !61
  call void @NOALIAS(ptr noundef %6, ptr noundef @a) #2, !dbg !62
  ret i32 0, !dbg !63
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!18, !19, !20, !21, !22, !23, !24}
!llvm.ident = !{!25}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !9, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/callers/small_helpers.c", directory: ".", checksumkind: CSK_MD5, checksum: "61832fbbbdc9c29f138758edbf1571aa")
!4 = !{!5, !0, !12, !14, !16}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 128, elements: !10)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!10 = !{!11}
!11 = !DISubrange(count: 2)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !9, isLocal: false, isDefinition: true)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "y", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!18 = !{i32 7, !"Dwarf Version", i32 5}
!19 = !{i32 2, !"Debug Info Version", i32 3}
!20 = !{i32 1, !"wchar_size", i32 4}
!21 = !{i32 8, !"PIC Level", i32 2}
!22 = !{i32 7, !"PIE Level", i32 2}
!23 = !{i32 7, !"uwtable", i32 2}
!24 = !{i32 7, !"frame-pointer", i32 2}
!25 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!26 = distinct !DISubprogram(name: "same", scope: !3, file: !3, line: 3, type: !27, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!27 = !DISubroutineType(types: !28)
!28 = !{!8, !8}
!29 = !{}
!30 = !DILocalVariable(name: "p", arg: 1, scope: !26, file: !3, line: 3, type: !8)
!31 = !DILocation(line: 3, column: 21, scope: !26)
!32 = !DILocation(line: 3, column: 33, scope: !26)
!33 = !DILocation(line: 3, column: 26, scope: !26)
!34 = distinct !DISubprogram(name: "set", scope: !3, file: !3, line: 4, type: !35, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!35 = !DISubroutineType(types: !36)
!36 = !{null, !37, !8}
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!38 = !DILocalVariable(name: "to", arg: 1, scope: !34, file: !3, line: 4, type: !37)
!39 = !DILocation(line: 4, column: 21, scope: !34)
!40 = !DILocalVariable(name: "p", arg: 2, scope: !34, file: !3, line: 4, type: !8)
!41 = !DILocation(line: 4, column: 30, scope: !34)
!42 = !DILocation(line: 4, column: 41, scope: !34)
!43 = !DILocation(line: 4, column: 36, scope: !34)
!44 = !DILocation(line: 4, column: 39, scope: !34)
!45 = !DILocation(line: 4, column: 44, scope: !34)
!46 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !47, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!47 = !DISubroutineType(types: !48)
!48 = !{!9}
!49 = !DILocation(line: 7, column: 12, scope: !46)
!50 = !DILocation(line: 7, column: 3, scope: !46)
!51 = !DILocation(line: 7, column: 35, scope: !46)
!52 = !DILocation(line: 7, column: 27, scope: !46)
!53 = !DILocation(line: 8, column: 3, scope: !46)
!54 = !DILocation(line: 8, column: 16, scope: !46)
!55 = !DILocation(line: 9, column: 12, scope: !46)
!56 = !DILocation(line: 9, column: 3, scope: !46)
!57 = !DILocation(line: 9, column: 28, scope: !46)
!58 = !DILocation(line: 9, column: 20, scope: !46)
!59 = !DILocation(line: 10, column: 12, scope: !46)
!60 = !DILocation(line: 10, column: 3, scope: !46)
!61 = !DILocation(line: 10, column: 35, scope: !46)
!62 = !DILocation(line: 10, column: 27, scope: !46)
!63 = !DILocation(line: 11, column: 1, scope: !46)
