; ModuleID = 'testdata/cli/empty.c'
source_filename = "testdata/cli/empty.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.options = type { i32 }

@action = dso_local global ptr @greet, align 8, !dbg !0
@buffer = dso_local global [64 x i8] zeroinitializer, align 16, !dbg !12
@code = dso_local global ptr @buffer, align 8, !dbg !9
@hook = dso_local global ptr null, align 8, !dbg !25
@options = dso_local global ptr null, align 8, !dbg !18

; Function Attrs: noinline nounwind optnone uwtable
define internal void @greet() #0 !dbg !35 {
  ret void, !dbg !36
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @keep(ptr noundef %0) #0 !dbg !37 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !41, !DIExpression(), !42)
  %3 = load ptr, ptr %2, align 8, !dbg !43
  ret void, !dbg !44
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @unused(ptr noundef %0, ptr noundef %1) #0 !dbg !45 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !49, !DIExpression(), !50)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !51, !DIExpression(), !52)
  %5 = load ptr, ptr %3, align 8, !dbg !53
  call void %5(), !dbg !53
  %6 = load ptr, ptr %4, align 8, !dbg !54
  store i32 1, ptr %6, align 4, !dbg !55
  ret void, !dbg !56
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !57 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !62, !DIExpression(), !63)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !64, !DIExpression(), !65)
    #dbg_declare(ptr %6, !66, !DIExpression(), !67)
  store ptr @part, ptr %6, align 8, !dbg !67
  %7 = load ptr, ptr @hook, align 8, !dbg !68
  %8 = icmp ne ptr %7, null, !dbg !68
  br i1 %8, label %9, label %11, !dbg !70

9:                                                ; preds = %2
  %10 = load ptr, ptr @hook, align 8, !dbg !71
  call void %10(), !dbg !71
  br label %11, !dbg !71

11:                                               ; preds = %9, %2
  %12 = load i32, ptr %4, align 4, !dbg !72
  %13 = icmp sgt i32 %12, 2, !dbg !74
  br i1 %13, label %14, label %16, !dbg !75

14:                                               ; preds = %11
  %15 = load ptr, ptr @code, align 8, !dbg !76
  call void %15(), !dbg !77
  br label %16, !dbg !77

16:                                               ; preds = %14, %11
  %17 = load ptr, ptr @action, align 8, !dbg !78
  call void %17(), !dbg !78
  %18 = load ptr, ptr %6, align 8, !dbg !79
  call void @keep(ptr noundef %18), !dbg !80
  %19 = load ptr, ptr @options, align 8, !dbg !81
  %20 = icmp ne ptr %19, null, !dbg !81
  br i1 %20, label %21, label %25, !dbg !83

21:                                               ; preds = %16
  %22 = load ptr, ptr @options, align 8, !dbg !84
  %23 = getelementptr inbounds %struct.options, ptr %22, i32 0, i32 0, !dbg !85
  %24 = load i32, ptr %23, align 4, !dbg !85
  store i32 %24, ptr %3, align 4, !dbg !86
  br label %26, !dbg !86

25:                                               ; preds = %16
  store i32 0, ptr %3, align 4, !dbg !87
  br label %26, !dbg !87

26:                                               ; preds = %25, %21
  %27 = load i32, ptr %3, align 4, !dbg !88
  ret i32 %27, !dbg !88
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @part() #0 !dbg !89 {
  ret void, !dbg !90
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!27, !28, !29, !30, !31, !32, !33}
!llvm.ident = !{!34}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "action", scope: !2, file: !3, line: 9, type: !5, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !8, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cli/empty.c", directory: ".", checksumkind: CSK_MD5, checksum: "19108c7765b757b52bb16ca6a47e4a43")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DISubroutineType(types: !7)
!7 = !{null}
!8 = !{!0, !9, !12, !18, !25}
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "code", scope: !2, file: !3, line: 10, type: !11, isLocal: false, isDefinition: true)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "buffer", scope: !2, file: !3, line: 7, type: !14, isLocal: false, isDefinition: true)
!14 = !DICompositeType(tag: DW_TAG_array_type, baseType: !15, size: 512, elements: !16)
!15 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!16 = !{!17}
!17 = !DISubrange(count: 64)
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "options", scope: !2, file: !3, line: 8, type: !20, isLocal: false, isDefinition: true)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!21 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "options", file: !3, line: 2, size: 32, elements: !22)
!22 = !{!23}
!23 = !DIDerivedType(tag: DW_TAG_member, name: "verbose", scope: !21, file: !3, line: 2, baseType: !24, size: 32)
!24 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "hook", scope: !2, file: !3, line: 9, type: !5, isLocal: false, isDefinition: true)
!27 = !{i32 7, !"Dwarf Version", i32 5}
!28 = !{i32 2, !"Debug Info Version", i32 3}
!29 = !{i32 1, !"wchar_size", i32 4}
!30 = !{i32 8, !"PIC Level", i32 2}
!31 = !{i32 7, !"PIE Level", i32 2}
!32 = !{i32 7, !"uwtable", i32 2}
!33 = !{i32 7, !"frame-pointer", i32 2}
!34 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!35 = distinct !DISubprogram(name: "greet", scope: !3, file: !3, line: 4, type: !6, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2)
!36 = !DILocation(line: 4, column: 26, scope: !35)
!37 = distinct !DISubprogram(name: "keep", scope: !3, file: !3, line: 12, type: !38, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !40)
!38 = !DISubroutineType(types: !39)
!39 = !{null, !5}
!40 = !{}
!41 = !DILocalVariable(name: "f", arg: 1, scope: !37, file: !3, line: 12, type: !5)
!42 = !DILocation(line: 12, column: 18, scope: !37)
!43 = !DILocation(line: 12, column: 36, scope: !37)
!44 = !DILocation(line: 12, column: 39, scope: !37)
!45 = distinct !DISubprogram(name: "unused", scope: !3, file: !3, line: 14, type: !46, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !40)
!46 = !DISubroutineType(types: !47)
!47 = !{null, !5, !48}
!48 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!49 = !DILocalVariable(name: "callback", arg: 1, scope: !45, file: !3, line: 14, type: !5)
!50 = !DILocation(line: 14, column: 20, scope: !45)
!51 = !DILocalVariable(name: "out", arg: 2, scope: !45, file: !3, line: 14, type: !48)
!52 = !DILocation(line: 14, column: 42, scope: !45)
!53 = !DILocation(line: 16, column: 2, scope: !45)
!54 = !DILocation(line: 17, column: 3, scope: !45)
!55 = !DILocation(line: 17, column: 7, scope: !45)
!56 = !DILocation(line: 18, column: 1, scope: !45)
!57 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 20, type: !58, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !40)
!58 = !DISubroutineType(types: !59)
!59 = !{!24, !24, !60}
!60 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !61, size: 64)
!61 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!62 = !DILocalVariable(name: "argc", arg: 1, scope: !57, file: !3, line: 20, type: !24)
!63 = !DILocation(line: 20, column: 14, scope: !57)
!64 = !DILocalVariable(name: "argv", arg: 2, scope: !57, file: !3, line: 20, type: !60)
!65 = !DILocation(line: 20, column: 27, scope: !57)
!66 = !DILocalVariable(name: "other", scope: !57, file: !3, line: 22, type: !5)
!67 = !DILocation(line: 22, column: 9, scope: !57)
!68 = !DILocation(line: 23, column: 6, scope: !69)
!69 = distinct !DILexicalBlock(scope: !57, file: !3, line: 23, column: 6)
!70 = !DILocation(line: 23, column: 6, scope: !57)
!71 = !DILocation(line: 24, column: 3, scope: !69)
!72 = !DILocation(line: 25, column: 6, scope: !73)
!73 = distinct !DILexicalBlock(scope: !57, file: !3, line: 25, column: 6)
!74 = !DILocation(line: 25, column: 11, scope: !73)
!75 = !DILocation(line: 25, column: 6, scope: !57)
!76 = !DILocation(line: 26, column: 20, scope: !73)
!77 = !DILocation(line: 26, column: 3, scope: !73)
!78 = !DILocation(line: 27, column: 2, scope: !57)
!79 = !DILocation(line: 27, column: 17, scope: !57)
!80 = !DILocation(line: 27, column: 12, scope: !57)
!81 = !DILocation(line: 28, column: 6, scope: !82)
!82 = distinct !DILexicalBlock(scope: !57, file: !3, line: 28, column: 6)
!83 = !DILocation(line: 28, column: 6, scope: !57)
!84 = !DILocation(line: 29, column: 10, scope: !82)
!85 = !DILocation(line: 29, column: 19, scope: !82)
!86 = !DILocation(line: 29, column: 3, scope: !82)
!87 = !DILocation(line: 30, column: 2, scope: !57)
!88 = !DILocation(line: 31, column: 1, scope: !57)
!89 = distinct !DISubprogram(name: "part", scope: !3, file: !3, line: 5, type: !6, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2)
!90 = !DILocation(line: 5, column: 25, scope: !89)
