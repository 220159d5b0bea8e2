; ModuleID = 'testdata/cli/types.c'
source_filename = "testdata/cli/types.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.file = type { ptr }
%struct.rule = type { i64, ptr }
%struct.hooks = type { ptr, ptr, ptr }

@file = dso_local global %struct.file zeroinitializer, align 8, !dbg !0
@rule = dso_local global %struct.rule zeroinitializer, align 8, !dbg !42
@items = dso_local global [2 x ptr] [ptr @file, ptr @rule], align 16, !dbg !17
@hooks = dso_local global %struct.hooks { ptr @on_file, ptr @on_cast, ptr @on_rule }, align 8, !dbg !23

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_file(ptr noundef %0) #0 !dbg !52 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !54, !DIExpression(), !55)
  ret void, !dbg !56
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_rule(ptr noundef %0) #0 !dbg !57 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !58, !DIExpression(), !59)
  ret void, !dbg !60
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_cast(ptr noundef %0) #0 !dbg !61 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !62, !DIExpression(), !63)
  ret void, !dbg !64
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !65 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !70, !DIExpression(), !71)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !72, !DIExpression(), !73)
    #dbg_declare(ptr %5, !74, !DIExpression(), !75)
  %8 = load i32, ptr %3, align 4, !dbg !76
  %9 = sext i32 %8 to i64, !dbg !77
  %10 = getelementptr inbounds [2 x ptr], ptr @items, i64 0, i64 %9, !dbg !77
  %11 = load ptr, ptr %10, align 8, !dbg !77
  store ptr %11, ptr %5, align 8, !dbg !75
    #dbg_declare(ptr %6, !78, !DIExpression(), !79)
  %12 = load i32, ptr %3, align 4, !dbg !80
  %13 = sext i32 %12 to i64, !dbg !81
  %14 = getelementptr inbounds [2 x ptr], ptr @items, i64 0, i64 %13, !dbg !81
  %15 = load ptr, ptr %14, align 8, !dbg !81
  store ptr %15, ptr %6, align 8, !dbg !79
    #dbg_declare(ptr %7, !82, !DIExpression(), !84)
  %16 = load i32, ptr %3, align 4, !dbg !85
  %17 = icmp ne i32 %16, 0, !dbg !85
  %18 = zext i1 %17 to i64, !dbg !85
  %19 = select i1 %17, ptr @hooks, ptr null, !dbg !85
  store ptr %19, ptr %7, align 8, !dbg !84
  %20 = load ptr, ptr %7, align 8, !dbg !86
  %21 = load ptr, ptr %20, align 8, !dbg !87
  %22 = load ptr, ptr %5, align 8, !dbg !88
  call void %21(ptr noundef %22), !dbg !89
  %23 = load ptr, ptr @hooks, align 8, !dbg !90
  %24 = load ptr, ptr %5, align 8, !dbg !91
  call void %23(ptr noundef %24), !dbg !92
  ret i32 0, !dbg !93
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!44, !45, !46, !47, !48, !49, !50}
!llvm.ident = !{!51}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "file", scope: !2, file: !3, line: 2, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !16, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cli/types.c", directory: ".", checksumkind: CSK_MD5, checksum: "ddc517864cb5ee15f8284f752876e5cd")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_typedef, name: "file_hook", file: !3, line: 6, baseType: !7)
!7 = !DISubroutineType(types: !8)
!8 = !{null, !9}
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "file", file: !3, line: 2, size: 64, elements: !11)
!11 = !{!12}
!12 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !10, file: !3, line: 2, baseType: !13, size: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !15)
!15 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!16 = !{!17, !23, !0, !42}
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "items", scope: !2, file: !3, line: 4, type: !19, isLocal: false, isDefinition: true)
!19 = !DICompositeType(tag: DW_TAG_array_type, baseType: !20, size: 128, elements: !21)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!21 = !{!22}
!22 = !DISubrange(count: 2)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "hooks", scope: !2, file: !3, line: 11, type: !25, isLocal: false, isDefinition: true)
!25 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "hooks", file: !3, line: 11, size: 192, elements: !26)
!26 = !{!27, !28, !29}
!27 = !DIDerivedType(tag: DW_TAG_member, name: "file", scope: !25, file: !3, line: 11, baseType: !5, size: 64)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "cast", scope: !25, file: !3, line: 11, baseType: !5, size: 64, offset: 64)
!29 = !DIDerivedType(tag: DW_TAG_member, name: "rule", scope: !25, file: !3, line: 11, baseType: !30, size: 64, offset: 128)
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !31, size: 64)
!31 = !DIDerivedType(tag: DW_TAG_typedef, name: "rule_hook", file: !3, line: 7, baseType: !32)
!32 = !DISubroutineType(types: !33)
!33 = !{null, !34}
!34 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !35, size: 64)
!35 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "rule", file: !3, line: 3, size: 128, elements: !36)
!36 = !{!37, !39}
!37 = !DIDerivedType(tag: DW_TAG_member, name: "weight", scope: !35, file: !3, line: 3, baseType: !38, size: 64)
!38 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!39 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !35, file: !3, line: 3, baseType: !40, size: 64, offset: 64)
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !41, size: 64)
!41 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!42 = !DIGlobalVariableExpression(var: !43, expr: !DIExpression())
!43 = distinct !DIGlobalVariable(name: "rule", scope: !2, file: !3, line: 3, type: !35, isLocal: false, isDefinition: true)
!44 = !{i32 7, !"Dwarf Version", i32 5}
!45 = !{i32 2, !"Debug Info Version", i32 3}
!46 = !{i32 1, !"wchar_size", i32 4}
!47 = !{i32 8, !"PIC Level", i32 2}
!48 = !{i32 7, !"PIE Level", i32 2}
!49 = !{i32 7, !"uwtable", i32 2}
!50 = !{i32 7, !"frame-pointer", i32 2}
!51 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!52 = distinct !DISubprogram(name: "on_file", scope: !3, file: !3, line: 8, type: !7, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !53)
!53 = !{}
!54 = !DILocalVariable(name: "f", arg: 1, scope: !52, file: !3, line: 8, type: !9)
!55 = !DILocation(line: 8, column: 27, scope: !52)
!56 = !DILocation(line: 8, column: 31, scope: !52)
!57 = distinct !DISubprogram(name: "on_rule", scope: !3, file: !3, line: 9, type: !32, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !53)
!58 = !DILocalVariable(name: "r", arg: 1, scope: !57, file: !3, line: 9, type: !34)
!59 = !DILocation(line: 9, column: 27, scope: !57)
!60 = !DILocation(line: 9, column: 31, scope: !57)
!61 = distinct !DISubprogram(name: "on_cast", scope: !3, file: !3, line: 10, type: !32, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !53)
!62 = !DILocalVariable(name: "r", arg: 1, scope: !61, file: !3, line: 10, type: !34)
!63 = !DILocation(line: 10, column: 27, scope: !61)
!64 = !DILocation(line: 10, column: 31, scope: !61)
!65 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 13, type: !66, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !53)
!66 = !DISubroutineType(types: !67)
!67 = !{!41, !41, !68}
!68 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !69, size: 64)
!69 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!70 = !DILocalVariable(name: "argc", arg: 1, scope: !65, file: !3, line: 13, type: !41)
!71 = !DILocation(line: 13, column: 14, scope: !65)
!72 = !DILocalVariable(name: "argv", arg: 2, scope: !65, file: !3, line: 13, type: !68)
!73 = !DILocation(line: 13, column: 27, scope: !65)
!74 = !DILocalVariable(name: "f", scope: !65, file: !3, line: 14, type: !9)
!75 = !DILocation(line: 14, column: 16, scope: !65)
!76 = !DILocation(line: 14, column: 26, scope: !65)
!77 = !DILocation(line: 14, column: 20, scope: !65)
!78 = !DILocalVariable(name: "r", scope: !65, file: !3, line: 15, type: !34)
!79 = !DILocation(line: 15, column: 16, scope: !65)
!80 = !DILocation(line: 15, column: 26, scope: !65)
!81 = !DILocation(line: 15, column: 20, scope: !65)
!82 = !DILocalVariable(name: "hook", scope: !65, file: !3, line: 16, type: !83)
!83 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!84 = !DILocation(line: 16, column: 15, scope: !65)
!85 = !DILocation(line: 16, column: 22, scope: !65)
!86 = !DILocation(line: 17, column: 5, scope: !65)
!87 = !DILocation(line: 17, column: 4, scope: !65)
!88 = !DILocation(line: 17, column: 11, scope: !65)
!89 = !DILocation(line: 17, column: 3, scope: !65)
!90 = !DILocation(line: 18, column: 9, scope: !65)
!91 = !DILocation(line: 18, column: 14, scope: !65)
!92 = !DILocation(line: 18, column: 3, scope: !65)
!93 = !DILocation(line: 19, column: 1, scope: !65)
