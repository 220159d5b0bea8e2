; ModuleID = 'testdata/cases/gaps/saved_argv.c'
source_filename = "testdata/cases/gaps/saved_argv.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@arguments = dso_local global ptr null, align 8, !dbg !0
@count = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @environment() #0 !dbg !19 {
  %1 = load ptr, ptr @arguments, align 8, !dbg !22
  %2 = load i32, ptr @count, align 4, !dbg !23
  %3 = sext i32 %2 to i64, !dbg !24
  %4 = getelementptr inbounds ptr, ptr %1, i64 %3, !dbg !24
  %5 = getelementptr inbounds ptr, ptr %4, i64 1, !dbg !25
  ret ptr %5, !dbg !26
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1, ptr noundef %2) #0 !dbg !27 {
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !31, !DIExpression(), !32)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !33, !DIExpression(), !34)
  store ptr %2, ptr %6, align 8
    #dbg_declare(ptr %6, !35, !DIExpression(), !36)
  %7 = load ptr, ptr %5, align 8, !dbg !37
  store ptr %7, ptr @arguments, align 8, !dbg !38
  %8 = load i32, ptr %4, align 4, !dbg !39
  store i32 %8, ptr @count, align 4, !dbg !40
  %9 = call ptr @environment(), !dbg !41
  %10 = load ptr, ptr %6, align 8, !dbg !42
  call void @MAYALIAS(ptr noundef %9, ptr noundef %10) #2, !dbg !43
  ret i32 0, !dbg !44
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!11, !12, !13, !14, !15, !16, !17}
!llvm.ident = !{!18}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "arguments", scope: !2, file: !3, line: 3, type: !8, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/saved_argv.c", directory: ".", checksumkind: CSK_MD5, checksum: "91912d18f8749f3d098cb65e039150e1")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "count", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!11 = !{i32 7, !"Dwarf Version", i32 5}
!12 = !{i32 2, !"Debug Info Version", i32 3}
!13 = !{i32 1, !"wchar_size", i32 4}
!14 = !{i32 8, !"PIC Level", i32 2}
!15 = !{i32 7, !"PIE Level", i32 2}
!16 = !{i32 7, !"uwtable", i32 2}
!17 = !{i32 7, !"frame-pointer", i32 2}
!18 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!19 = distinct !DISubprogram(name: "environment", scope: !3, file: !3, line: 5, type: !20, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!20 = !DISubroutineType(types: !21)
!21 = !{!8}
!22 = !DILocation(line: 5, column: 40, scope: !19)
!23 = !DILocation(line: 5, column: 52, scope: !19)
!24 = !DILocation(line: 5, column: 50, scope: !19)
!25 = !DILocation(line: 5, column: 58, scope: !19)
!26 = !DILocation(line: 5, column: 33, scope: !19)
!27 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !28, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!28 = !DISubroutineType(types: !29)
!29 = !{!7, !7, !8, !8}
!30 = !{}
!31 = !DILocalVariable(name: "argc", arg: 1, scope: !27, file: !3, line: 6, type: !7)
!32 = !DILocation(line: 6, column: 14, scope: !27)
!33 = !DILocalVariable(name: "argv", arg: 2, scope: !27, file: !3, line: 6, type: !8)
!34 = !DILocation(line: 6, column: 27, scope: !27)
!35 = !DILocalVariable(name: "envp", arg: 3, scope: !27, file: !3, line: 6, type: !8)
!36 = !DILocation(line: 6, column: 40, scope: !27)
!37 = !DILocation(line: 7, column: 15, scope: !27)
!38 = !DILocation(line: 7, column: 13, scope: !27)
!39 = !DILocation(line: 7, column: 29, scope: !27)
!40 = !DILocation(line: 7, column: 27, scope: !27)
!41 = !DILocation(line: 8, column: 12, scope: !27)
!42 = !DILocation(line: 8, column: 27, scope: !27)
!43 = !DILocation(line: 8, column: 3, scope: !27)
!44 = !DILocation(line: 9, column: 1, scope: !27)
