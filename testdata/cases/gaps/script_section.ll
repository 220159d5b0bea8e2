; ModuleID = 'testdata/cases/gaps/script_section.c'
source_filename = "testdata/cases/gaps/script_section.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@probed = dso_local global ptr null, align 8, !dbg !0
@first = dso_local global ptr null, section "table", align 8, !dbg !5
@entry = dso_local global ptr @probe, section "table", align 8, !dbg !13
@last = dso_local global ptr null, section "table", align 8, !dbg !15
@dev = dso_local global i32 0, align 4, !dbg !17
@llvm.compiler.used = appending global [3 x ptr] [ptr @first, ptr @entry, ptr @last], section "llvm.metadata"

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @probe(ptr noundef %0) #0 !dbg !27 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !29, !DIExpression(), !30)
  %3 = load ptr, ptr %2, align 8, !dbg !31
  store ptr %3, ptr @probed, align 8, !dbg !32
  ret void, !dbg !33
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !34 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !37, !DIExpression(), !40)
  store volatile ptr @first, ptr %2, align 8, !dbg !40
    #dbg_declare(ptr %3, !41, !DIExpression(), !42)
  store volatile ptr @last, ptr %3, align 8, !dbg !42
    #dbg_declare(ptr %4, !43, !DIExpression(), !45)
  %5 = load volatile ptr, ptr %2, align 8, !dbg !46
  store ptr %5, ptr %4, align 8, !dbg !45
  br label %6, !dbg !47

6:                                                ; preds = %18, %0
  %7 = load ptr, ptr %4, align 8, !dbg !48
  %8 = load volatile ptr, ptr %3, align 8, !dbg !50
  %9 = icmp ne ptr %7, %8, !dbg !51
  br i1 %9, label %10, label %21, !dbg !52

10:                                               ; preds = %6
  %11 = load ptr, ptr %4, align 8, !dbg !53
  %12 = load ptr, ptr %11, align 8, !dbg !55
  %13 = icmp ne ptr %12, null, !dbg !55
  br i1 %13, label %14, label %17, !dbg !56

14:                                               ; preds = %10
  %15 = load ptr, ptr %4, align 8, !dbg !57
  %16 = load ptr, ptr %15, align 8, !dbg !58
  call void %16(ptr noundef @dev), !dbg !59
  br label %17, !dbg !59

17:                                               ; preds = %14, %10
  br label %18, !dbg !53

18:                                               ; preds = %17
  %19 = load ptr, ptr %4, align 8, !dbg !60
  %20 = getelementptr inbounds ptr, ptr %19, i32 1, !dbg !60
  store ptr %20, ptr %4, align 8, !dbg !60
  br label %6, !dbg !61, !llvm.loop !62

21:                                               ; preds = %6
  %22 = load ptr, ptr @probed, align 8, !dbg !65
  call void @MAYALIAS(ptr noundef %22, ptr noundef @dev) #2, !dbg !66
  %23 = load i32, ptr %1, align 4, !dbg !67
  ret i32 %23, !dbg !67
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!19, !20, !21, !22, !23, !24, !25}
!llvm.ident = !{!26}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "probed", scope: !2, file: !3, line: 4, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/script_section.c", directory: ".", checksumkind: CSK_MD5, checksum: "b95fe1a56b16433074b8317004ef197b")
!4 = !{!5, !13, !15, !17, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 7, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_typedef, name: "init", file: !3, line: 3, baseType: !8)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DISubroutineType(types: !10)
!10 = !{null, !11}
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "entry", scope: !2, file: !3, line: 7, type: !7, isLocal: false, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "last", scope: !2, file: !3, line: 7, type: !7, isLocal: false, isDefinition: true)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "dev", scope: !2, file: !3, line: 4, type: !12, isLocal: false, isDefinition: true)
!19 = !{i32 7, !"Dwarf Version", i32 5}
!20 = !{i32 2, !"Debug Info Version", i32 3}
!21 = !{i32 1, !"wchar_size", i32 4}
!22 = !{i32 8, !"PIC Level", i32 2}
!23 = !{i32 7, !"PIE Level", i32 2}
!24 = !{i32 7, !"uwtable", i32 2}
!25 = !{i32 7, !"frame-pointer", i32 2}
!26 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!27 = distinct !DISubprogram(name: "probe", scope: !3, file: !3, line: 5, type: !9, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !28)
!28 = !{}
!29 = !DILocalVariable(name: "p", arg: 1, scope: !27, file: !3, line: 5, type: !11)
!30 = !DILocation(line: 5, column: 17, scope: !27)
!31 = !DILocation(line: 5, column: 31, scope: !27)
!32 = !DILocation(line: 5, column: 29, scope: !27)
!33 = !DILocation(line: 5, column: 34, scope: !27)
!34 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !35, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !28)
!35 = !DISubroutineType(types: !36)
!36 = !{!12}
!37 = !DILocalVariable(name: "from", scope: !34, file: !3, line: 9, type: !38)
!38 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !39)
!39 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!40 = !DILocation(line: 9, column: 18, scope: !34)
!41 = !DILocalVariable(name: "to", scope: !34, file: !3, line: 9, type: !38)
!42 = !DILocation(line: 9, column: 43, scope: !34)
!43 = !DILocalVariable(name: "e", scope: !44, file: !3, line: 10, type: !39)
!44 = distinct !DILexicalBlock(scope: !34, file: !3, line: 10, column: 3)
!45 = !DILocation(line: 10, column: 14, scope: !44)
!46 = !DILocation(line: 10, column: 18, scope: !44)
!47 = !DILocation(line: 10, column: 8, scope: !44)
!48 = !DILocation(line: 10, column: 24, scope: !49)
!49 = distinct !DILexicalBlock(scope: !44, file: !3, line: 10, column: 3)
!50 = !DILocation(line: 10, column: 29, scope: !49)
!51 = !DILocation(line: 10, column: 26, scope: !49)
!52 = !DILocation(line: 10, column: 3, scope: !44)
!53 = !DILocation(line: 10, column: 43, scope: !54)
!54 = distinct !DILexicalBlock(scope: !49, file: !3, line: 10, column: 42)
!55 = !DILocation(line: 10, column: 42, scope: !54)
!56 = !DILocation(line: 10, column: 42, scope: !49)
!57 = !DILocation(line: 10, column: 48, scope: !54)
!58 = !DILocation(line: 10, column: 47, scope: !54)
!59 = !DILocation(line: 10, column: 46, scope: !54)
!60 = !DILocation(line: 10, column: 34, scope: !49)
!61 = !DILocation(line: 10, column: 3, scope: !49)
!62 = distinct !{!62, !52, !63, !64}
!63 = !DILocation(line: 10, column: 55, scope: !44)
!64 = !{!"llvm.loop.mustprogress"}
!65 = !DILocation(line: 11, column: 12, scope: !34)
!66 = !DILocation(line: 11, column: 3, scope: !34)
!67 = !DILocation(line: 12, column: 1, scope: !34)
