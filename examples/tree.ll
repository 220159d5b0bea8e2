; ModuleID = 'examples/tree.c'
source_filename = "examples/tree.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.node = type { ptr, ptr, ptr }

@.str = private unnamed_addr constant [7 x i8] c"middle\00", align 1, !dbg !0
@root = dso_local global %struct.node { ptr null, ptr null, ptr @.str }, align 8, !dbg !7
@count = dso_local global i32 0, align 4, !dbg !21
@.str.1 = private unnamed_addr constant [6 x i8] c"apple\00", align 1, !dbg !11
@.str.2 = private unnamed_addr constant [5 x i8] c"pear\00", align 1, !dbg !16

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @insert(ptr noundef %0) #0 !dbg !40 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !44, !DIExpression(), !45)
    #dbg_declare(ptr %3, !46, !DIExpression(), !48)
    #dbg_declare(ptr %4, !49, !DIExpression(), !50)
  store ptr @root, ptr %4, align 8, !dbg !50
  br label %6, !dbg !51

6:                                                ; preds = %23, %1
  %7 = load ptr, ptr %2, align 8, !dbg !52
  %8 = load ptr, ptr %4, align 8, !dbg !54
  %9 = getelementptr inbounds %struct.node, ptr %8, i32 0, i32 2, !dbg !55
  %10 = load ptr, ptr %9, align 8, !dbg !55
  %11 = call i32 @strcmp(ptr noundef %7, ptr noundef %10) #4, !dbg !56
  %12 = icmp slt i32 %11, 0, !dbg !57
  br i1 %12, label %13, label %16, !dbg !56

13:                                               ; preds = %6
  %14 = load ptr, ptr %4, align 8, !dbg !58
  %15 = getelementptr inbounds %struct.node, ptr %14, i32 0, i32 0, !dbg !59
  br label %19, !dbg !56

16:                                               ; preds = %6
  %17 = load ptr, ptr %4, align 8, !dbg !60
  %18 = getelementptr inbounds %struct.node, ptr %17, i32 0, i32 1, !dbg !61
  br label %19, !dbg !56

19:                                               ; preds = %16, %13
  %20 = phi ptr [ %15, %13 ], [ %18, %16 ], !dbg !56
  store ptr %20, ptr %3, align 8, !dbg !62
  %21 = load ptr, ptr %3, align 8, !dbg !63
  %22 = load ptr, ptr %21, align 8, !dbg !64
  store ptr %22, ptr %4, align 8, !dbg !65
  br label %23, !dbg !66

23:                                               ; preds = %19
  %24 = load ptr, ptr %4, align 8, !dbg !67
  %25 = icmp ne ptr %24, null, !dbg !66
  br i1 %25, label %6, label %26, !dbg !66, !llvm.loop !68

26:                                               ; preds = %23
    #dbg_declare(ptr %5, !71, !DIExpression(), !72)
  %27 = call noalias ptr @calloc(i64 noundef 1, i64 noundef 24) #5, !dbg !73
  store ptr %27, ptr %5, align 8, !dbg !72
  %28 = load ptr, ptr %2, align 8, !dbg !74
  %29 = load ptr, ptr %5, align 8, !dbg !75
  %30 = getelementptr inbounds %struct.node, ptr %29, i32 0, i32 2, !dbg !76
  store ptr %28, ptr %30, align 8, !dbg !77
  %31 = load ptr, ptr %5, align 8, !dbg !78
  %32 = load ptr, ptr %3, align 8, !dbg !79
  store ptr %31, ptr %32, align 8, !dbg !80
  ret void, !dbg !81
}

; Function Attrs: nounwind willreturn memory(read)
declare i32 @strcmp(ptr noundef, ptr noundef) #1

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @walk(ptr noundef %0, ptr noundef %1) #0 !dbg !82 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !88, !DIExpression(), !89)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !90, !DIExpression(), !91)
  %5 = load ptr, ptr %3, align 8, !dbg !92
  %6 = icmp ne ptr %5, null, !dbg !92
  br i1 %6, label %8, label %7, !dbg !94

7:                                                ; preds = %2
  br label %19, !dbg !95

8:                                                ; preds = %2
  %9 = load ptr, ptr %3, align 8, !dbg !96
  %10 = getelementptr inbounds %struct.node, ptr %9, i32 0, i32 0, !dbg !97
  %11 = load ptr, ptr %10, align 8, !dbg !97
  %12 = load ptr, ptr %4, align 8, !dbg !98
  call void @walk(ptr noundef %11, ptr noundef %12), !dbg !99
  %13 = load ptr, ptr %4, align 8, !dbg !100
  %14 = load ptr, ptr %3, align 8, !dbg !101
  call void %13(ptr noundef %14), !dbg !100
  %15 = load ptr, ptr %3, align 8, !dbg !102
  %16 = getelementptr inbounds %struct.node, ptr %15, i32 0, i32 1, !dbg !103
  %17 = load ptr, ptr %16, align 8, !dbg !103
  %18 = load ptr, ptr %4, align 8, !dbg !104
  call void @walk(ptr noundef %17, ptr noundef %18), !dbg !105
  br label %19, !dbg !106

19:                                               ; preds = %8, %7
  ret void, !dbg !106
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @print(ptr noundef %0) #0 !dbg !107 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !108, !DIExpression(), !109)
  %3 = load ptr, ptr %2, align 8, !dbg !110
  %4 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 2, !dbg !111
  %5 = load ptr, ptr %4, align 8, !dbg !111
  %6 = call i32 @puts(ptr noundef %5), !dbg !112
  ret void, !dbg !113
}

declare i32 @puts(ptr noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @tally(ptr noundef %0) #0 !dbg !114 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !115, !DIExpression(), !116)
  %3 = load ptr, ptr %2, align 8, !dbg !117
  %4 = icmp ne ptr %3, @root, !dbg !118
  %5 = zext i1 %4 to i32, !dbg !118
  %6 = load i32, ptr @count, align 4, !dbg !119
  %7 = add nsw i32 %6, %5, !dbg !119
  store i32 %7, ptr @count, align 4, !dbg !119
  ret void, !dbg !120
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !121 {
  %1 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  call void @insert(ptr noundef @.str.1), !dbg !124
  call void @insert(ptr noundef @.str.2), !dbg !125
  call void @walk(ptr noundef @root, ptr noundef @print), !dbg !126
  call void @walk(ptr noundef @root, ptr noundef @tally), !dbg !127
  %2 = load i32, ptr @count, align 4, !dbg !128
  %3 = icmp ne i32 %2, 2, !dbg !129
  %4 = zext i1 %3 to i32, !dbg !129
  ret i32 %4, !dbg !130
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind willreturn memory(read) }
attributes #5 = { nounwind allocsize(0,1) }

!llvm.dbg.cu = !{!9}
!llvm.module.flags = !{!32, !33, !34, !35, !36, !37, !38}
!llvm.ident = !{!39}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 10, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "examples/tree.c", directory: ".", checksumkind: CSK_MD5, checksum: "c9e42e9282453c953da39dd67a24d46b")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 56, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 7)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(name: "root", scope: !9, file: !2, line: 10, type: !24, isLocal: false, isDefinition: true)
!9 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !10, splitDebugInlining: false, nameTableKind: None)
!10 = !{!0, !7, !11, !16, !21}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(scope: null, file: !2, line: 36, type: !13, isLocal: true, isDefinition: true)
!13 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 48, elements: !14)
!14 = !{!15}
!15 = !DISubrange(count: 6)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(scope: null, file: !2, line: 37, type: !18, isLocal: true, isDefinition: true)
!18 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 40, elements: !19)
!19 = !{!20}
!20 = !DISubrange(count: 5)
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "count", scope: !9, file: !2, line: 11, type: !23, isLocal: false, isDefinition: true)
!23 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!24 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !2, line: 5, size: 192, elements: !25)
!25 = !{!26, !28, !29}
!26 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !24, file: !2, line: 6, baseType: !27, size: 64)
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !24, file: !2, line: 6, baseType: !27, size: 64, offset: 64)
!29 = !DIDerivedType(tag: DW_TAG_member, name: "word", scope: !24, file: !2, line: 7, baseType: !30, size: 64, offset: 128)
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !31, size: 64)
!31 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !4)
!32 = !{i32 7, !"Dwarf Version", i32 5}
!33 = !{i32 2, !"Debug Info Version", i32 3}
!34 = !{i32 1, !"wchar_size", i32 4}
!35 = !{i32 8, !"PIC Level", i32 2}
!36 = !{i32 7, !"PIE Level", i32 2}
!37 = !{i32 7, !"uwtable", i32 2}
!38 = !{i32 7, !"frame-pointer", i32 2}
!39 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!40 = distinct !DISubprogram(name: "insert", scope: !2, file: !2, line: 13, type: !41, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !43)
!41 = !DISubroutineType(types: !42)
!42 = !{null, !30}
!43 = !{}
!44 = !DILocalVariable(name: "word", arg: 1, scope: !40, file: !2, line: 13, type: !30)
!45 = !DILocation(line: 13, column: 25, scope: !40)
!46 = !DILocalVariable(name: "link", scope: !40, file: !2, line: 14, type: !47)
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!48 = !DILocation(line: 14, column: 16, scope: !40)
!49 = !DILocalVariable(name: "at", scope: !40, file: !2, line: 14, type: !27)
!50 = !DILocation(line: 14, column: 23, scope: !40)
!51 = !DILocation(line: 15, column: 2, scope: !40)
!52 = !DILocation(line: 16, column: 17, scope: !53)
!53 = distinct !DILexicalBlock(scope: !40, file: !2, line: 15, column: 5)
!54 = !DILocation(line: 16, column: 23, scope: !53)
!55 = !DILocation(line: 16, column: 27, scope: !53)
!56 = !DILocation(line: 16, column: 10, scope: !53)
!57 = !DILocation(line: 16, column: 33, scope: !53)
!58 = !DILocation(line: 16, column: 40, scope: !53)
!59 = !DILocation(line: 16, column: 44, scope: !53)
!60 = !DILocation(line: 16, column: 52, scope: !53)
!61 = !DILocation(line: 16, column: 56, scope: !53)
!62 = !DILocation(line: 16, column: 8, scope: !53)
!63 = !DILocation(line: 17, column: 9, scope: !53)
!64 = !DILocation(line: 17, column: 8, scope: !53)
!65 = !DILocation(line: 17, column: 6, scope: !53)
!66 = !DILocation(line: 18, column: 2, scope: !53)
!67 = !DILocation(line: 18, column: 11, scope: !40)
!68 = distinct !{!68, !51, !69, !70}
!69 = !DILocation(line: 18, column: 13, scope: !40)
!70 = !{!"llvm.loop.mustprogress"}
!71 = !DILocalVariable(name: "leaf", scope: !40, file: !2, line: 19, type: !27)
!72 = !DILocation(line: 19, column: 15, scope: !40)
!73 = !DILocation(line: 19, column: 22, scope: !40)
!74 = !DILocation(line: 20, column: 15, scope: !40)
!75 = !DILocation(line: 20, column: 2, scope: !40)
!76 = !DILocation(line: 20, column: 8, scope: !40)
!77 = !DILocation(line: 20, column: 13, scope: !40)
!78 = !DILocation(line: 21, column: 10, scope: !40)
!79 = !DILocation(line: 21, column: 3, scope: !40)
!80 = !DILocation(line: 21, column: 8, scope: !40)
!81 = !DILocation(line: 22, column: 1, scope: !40)
!82 = distinct !DISubprogram(name: "walk", scope: !2, file: !2, line: 24, type: !83, scopeLine: 24, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !43)
!83 = !DISubroutineType(types: !84)
!84 = !{null, !27, !85}
!85 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !86, size: 64)
!86 = !DISubroutineType(types: !87)
!87 = !{null, !27}
!88 = !DILocalVariable(name: "tree", arg: 1, scope: !82, file: !2, line: 24, type: !27)
!89 = !DILocation(line: 24, column: 24, scope: !82)
!90 = !DILocalVariable(name: "visit", arg: 2, scope: !82, file: !2, line: 24, type: !85)
!91 = !DILocation(line: 24, column: 37, scope: !82)
!92 = !DILocation(line: 25, column: 7, scope: !93)
!93 = distinct !DILexicalBlock(scope: !82, file: !2, line: 25, column: 6)
!94 = !DILocation(line: 25, column: 6, scope: !82)
!95 = !DILocation(line: 26, column: 3, scope: !93)
!96 = !DILocation(line: 27, column: 7, scope: !82)
!97 = !DILocation(line: 27, column: 13, scope: !82)
!98 = !DILocation(line: 27, column: 19, scope: !82)
!99 = !DILocation(line: 27, column: 2, scope: !82)
!100 = !DILocation(line: 28, column: 2, scope: !82)
!101 = !DILocation(line: 28, column: 8, scope: !82)
!102 = !DILocation(line: 29, column: 7, scope: !82)
!103 = !DILocation(line: 29, column: 13, scope: !82)
!104 = !DILocation(line: 29, column: 20, scope: !82)
!105 = !DILocation(line: 29, column: 2, scope: !82)
!106 = !DILocation(line: 30, column: 1, scope: !82)
!107 = distinct !DISubprogram(name: "print", scope: !2, file: !2, line: 32, type: !86, scopeLine: 32, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !43)
!108 = !DILocalVariable(name: "n", arg: 1, scope: !107, file: !2, line: 32, type: !27)
!109 = !DILocation(line: 32, column: 25, scope: !107)
!110 = !DILocation(line: 32, column: 35, scope: !107)
!111 = !DILocation(line: 32, column: 38, scope: !107)
!112 = !DILocation(line: 32, column: 30, scope: !107)
!113 = !DILocation(line: 32, column: 45, scope: !107)
!114 = distinct !DISubprogram(name: "tally", scope: !2, file: !2, line: 33, type: !86, scopeLine: 33, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !43)
!115 = !DILocalVariable(name: "n", arg: 1, scope: !114, file: !2, line: 33, type: !27)
!116 = !DILocation(line: 33, column: 25, scope: !114)
!117 = !DILocation(line: 33, column: 39, scope: !114)
!118 = !DILocation(line: 33, column: 41, scope: !114)
!119 = !DILocation(line: 33, column: 36, scope: !114)
!120 = !DILocation(line: 33, column: 51, scope: !114)
!121 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 35, type: !122, scopeLine: 35, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!122 = !DISubroutineType(types: !123)
!123 = !{!23}
!124 = !DILocation(line: 36, column: 2, scope: !121)
!125 = !DILocation(line: 37, column: 2, scope: !121)
!126 = !DILocation(line: 38, column: 2, scope: !121)
!127 = !DILocation(line: 39, column: 2, scope: !121)
!128 = !DILocation(line: 40, column: 9, scope: !121)
!129 = !DILocation(line: 40, column: 15, scope: !121)
!130 = !DILocation(line: 40, column: 2, scope: !121)
