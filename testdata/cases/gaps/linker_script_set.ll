; ModuleID = 'testdata/cases/gaps/linker_script_set.c'
source_filename = "testdata/cases/gaps/linker_script_set.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@entry = internal global ptr @init, section ".initcall", align 8, !dbg !0
@initcall_start = external global [0 x ptr], align 8
@initcall_end = external global [0 x ptr], align 8
@g = dso_local global ptr null, align 8, !dbg !8
@x = dso_local global i32 0, align 4, !dbg !5
@llvm.compiler.used = appending global [1 x ptr] [ptr @entry], section "llvm.metadata"

; Function Attrs: noinline nounwind optnone uwtable
define internal void @init() #0 !dbg !22 {
  store ptr @x, ptr @g, align 8, !dbg !23
  ret void, !dbg !24
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !25 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !29, !DIExpression(), !32)
  store ptr @initcall_start, ptr %2, align 8, !dbg !32
  br label %3, !dbg !33

3:                                                ; preds = %11, %0
  %4 = load ptr, ptr %2, align 8, !dbg !34
  %5 = icmp ult ptr %4, @initcall_end, !dbg !36
  br i1 %5, label %6, label %14, !dbg !37

6:                                                ; preds = %3
  %7 = load ptr, ptr %2, align 8, !dbg !38
  %8 = load ptr, ptr %7, align 8, !dbg !40
  call void @MAYALIAS(ptr noundef %8, ptr noundef @init) #2, !dbg !41
  %9 = load ptr, ptr %2, align 8, !dbg !42
  %10 = load ptr, ptr %9, align 8, !dbg !43
  call void %10(), !dbg !44
  br label %11, !dbg !45

11:                                               ; preds = %6
  %12 = load ptr, ptr %2, align 8, !dbg !46
  %13 = getelementptr inbounds ptr, ptr %12, i32 1, !dbg !46
  store ptr %13, ptr %2, align 8, !dbg !46
  br label %3, !dbg !47, !llvm.loop !48

14:                                               ; preds = %3
  %15 = load ptr, ptr @g, align 8, !dbg !51
  call void @MAYALIAS(ptr noundef %15, ptr noundef @x) #2, !dbg !52
  %16 = load i32, ptr %1, align 4, !dbg !53
  ret i32 %16, !dbg !53
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!14, !15, !16, !17, !18, !19, !20}
!llvm.ident = !{!21}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "entry", scope: !2, file: !3, line: 6, type: !11, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/linker_script_set.c", directory: ".", checksumkind: CSK_MD5, checksum: "8bdbd209a13e47600716931d0e7b25c6")
!4 = !{!0, !5, !8}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "g", scope: !2, file: !3, line: 4, type: !10, isLocal: false, isDefinition: true)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DISubroutineType(types: !13)
!13 = !{null}
!14 = !{i32 7, !"Dwarf Version", i32 5}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 8, !"PIC Level", i32 2}
!18 = !{i32 7, !"PIE Level", i32 2}
!19 = !{i32 7, !"uwtable", i32 2}
!20 = !{i32 7, !"frame-pointer", i32 2}
!21 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!22 = distinct !DISubprogram(name: "init", scope: !3, file: !3, line: 5, type: !12, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2)
!23 = !DILocation(line: 5, column: 28, scope: !22)
!24 = !DILocation(line: 5, column: 34, scope: !22)
!25 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !26, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !28)
!26 = !DISubroutineType(types: !27)
!27 = !{!7}
!28 = !{}
!29 = !DILocalVariable(name: "f", scope: !30, file: !3, line: 9, type: !31)
!30 = distinct !DILexicalBlock(scope: !25, file: !3, line: 9, column: 3)
!31 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!32 = !DILocation(line: 9, column: 16, scope: !30)
!33 = !DILocation(line: 9, column: 8, scope: !30)
!34 = !DILocation(line: 9, column: 43, scope: !35)
!35 = distinct !DILexicalBlock(scope: !30, file: !3, line: 9, column: 3)
!36 = !DILocation(line: 9, column: 45, scope: !35)
!37 = !DILocation(line: 9, column: 3, scope: !30)
!38 = !DILocation(line: 9, column: 78, scope: !39)
!39 = distinct !DILexicalBlock(scope: !35, file: !3, line: 9, column: 66)
!40 = !DILocation(line: 9, column: 77, scope: !39)
!41 = !DILocation(line: 9, column: 68, scope: !39)
!42 = !DILocation(line: 9, column: 90, scope: !39)
!43 = !DILocation(line: 9, column: 89, scope: !39)
!44 = !DILocation(line: 9, column: 88, scope: !39)
!45 = !DILocation(line: 9, column: 96, scope: !39)
!46 = !DILocation(line: 9, column: 62, scope: !35)
!47 = !DILocation(line: 9, column: 3, scope: !35)
!48 = distinct !{!48, !37, !49, !50}
!49 = !DILocation(line: 9, column: 96, scope: !30)
!50 = !{!"llvm.loop.mustprogress"}
!51 = !DILocation(line: 10, column: 12, scope: !25)
!52 = !DILocation(line: 10, column: 3, scope: !25)
!53 = !DILocation(line: 11, column: 1, scope: !25)
