; ModuleID = 'testdata/cases/flow/strong_update.c'
source_filename = "testdata/cases/flow/strong_update.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@slot = dso_local global ptr null, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !5
@b = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @set(ptr noundef %0, ptr noundef %1) #0 !dbg !19 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !24, !DIExpression(), !25)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !26, !DIExpression(), !27)
  %5 = load ptr, ptr %4, align 8, !dbg !28
  %6 = load ptr, ptr %3, align 8, !dbg !29
  store ptr %5, ptr %6, align 8, !dbg !30
  ret void, !dbg !31
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !32 {
  call void @set(ptr noundef @slot, ptr noundef @a), !dbg !35
  %1 = load ptr, ptr @slot, align 8, !dbg !36
  call void @MAYALIAS(ptr noundef %1, ptr noundef @a) #2, !dbg !37
  %2 = load ptr, ptr @slot, align 8, !dbg !38
  call void @NOALIAS(ptr noundef %2, ptr noundef @b) #2, !dbg !39
  call void @set(ptr noundef @slot, ptr noundef @b), !dbg !40
  %3 = load ptr, ptr @slot, align 8, !dbg !41
  call void @MAYALIAS(ptr noundef %3, ptr noundef @b) #2, !dbg !42
  %4 = load ptr, ptr @slot, align 8, !dbg !43
  call void @NOALIAS(ptr noundef %4, ptr noundef @a) #2, !dbg !44
  ret i32 0, !dbg !45
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!11, !12, !13, !14, !15, !16, !17}
!llvm.ident = !{!18}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "slot", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/strong_update.c", directory: ".", checksumkind: CSK_MD5, checksum: "1db8eae2c28fda0f169c104cfb1c31a3")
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
!19 = distinct !DISubprogram(name: "set", scope: !3, file: !3, line: 7, type: !20, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!20 = !DISubroutineType(types: !21)
!21 = !{null, !22, !10}
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!23 = !{}
!24 = !DILocalVariable(name: "where", arg: 1, scope: !19, file: !3, line: 7, type: !22)
!25 = !DILocation(line: 7, column: 21, scope: !19)
!26 = !DILocalVariable(name: "what", arg: 2, scope: !19, file: !3, line: 7, type: !10)
!27 = !DILocation(line: 7, column: 33, scope: !19)
!28 = !DILocation(line: 7, column: 50, scope: !19)
!29 = !DILocation(line: 7, column: 42, scope: !19)
!30 = !DILocation(line: 7, column: 48, scope: !19)
!31 = !DILocation(line: 7, column: 56, scope: !19)
!32 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !33, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!33 = !DISubroutineType(types: !34)
!34 = !{!7}
!35 = !DILocation(line: 10, column: 3, scope: !32)
!36 = !DILocation(line: 11, column: 12, scope: !32)
!37 = !DILocation(line: 11, column: 3, scope: !32)
!38 = !DILocation(line: 12, column: 11, scope: !32)
!39 = !DILocation(line: 12, column: 3, scope: !32)
!40 = !DILocation(line: 13, column: 3, scope: !32)
!41 = !DILocation(line: 14, column: 12, scope: !32)
!42 = !DILocation(line: 14, column: 3, scope: !32)
!43 = !DILocation(line: 15, column: 11, scope: !32)
!44 = !DILocation(line: 15, column: 3, scope: !32)
!45 = !DILocation(line: 16, column: 1, scope: !32)
