; ModuleID = 'testdata/cli/arena.c'
source_filename = "testdata/cli/arena.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.item = type { ptr, ptr }
%struct.name = type { ptr, ptr }
%struct.chunk = type { ptr }

@arena = internal global [4096 x i8] zeroinitializer, align 16, !dbg !0
@used = internal global i64 0, align 8, !dbg !25
@one = dso_local global i32 0, align 4, !dbg !30
@.str = private unnamed_addr constant [5 x i8] c"name\00", align 1, !dbg !20
@two = dso_local global i32 0, align 4, !dbg !32
@spare = internal global ptr null, align 8, !dbg !34

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !51 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !55, !DIExpression(), !56)
  %7 = load i64, ptr @used, align 8, !dbg !57
  %8 = getelementptr inbounds i8, ptr @arena, i64 %7, !dbg !58
  store ptr %8, ptr %2, align 8, !dbg !56
  %9 = load i64, ptr @used, align 8, !dbg !59
  %10 = add i64 %9, 16, !dbg !59
  store i64 %10, ptr @used, align 8, !dbg !59
    #dbg_declare(ptr %3, !60, !DIExpression(), !61)
  %11 = load i64, ptr @used, align 8, !dbg !62
  %12 = getelementptr inbounds i8, ptr @arena, i64 %11, !dbg !63
  store ptr %12, ptr %3, align 8, !dbg !61
  %13 = load ptr, ptr %2, align 8, !dbg !64
  %14 = getelementptr inbounds %struct.item, ptr %13, i32 0, i32 0, !dbg !65
  store ptr @one, ptr %14, align 8, !dbg !66
  %15 = load ptr, ptr %3, align 8, !dbg !67
  %16 = getelementptr inbounds %struct.name, ptr %15, i32 0, i32 0, !dbg !68
  store ptr @.str, ptr %16, align 8, !dbg !69
  %17 = load ptr, ptr %3, align 8, !dbg !70
  %18 = load ptr, ptr %3, align 8, !dbg !71
  %19 = getelementptr inbounds %struct.name, ptr %18, i32 0, i32 1, !dbg !72
  store ptr %17, ptr %19, align 8, !dbg !73
    #dbg_declare(ptr %4, !74, !DIExpression(), !75)
  %20 = call ptr @take(i64 noundef 16), !dbg !76
  store ptr %20, ptr %4, align 8, !dbg !75
  %21 = load ptr, ptr %4, align 8, !dbg !77
  %22 = getelementptr inbounds %struct.item, ptr %21, i32 0, i32 0, !dbg !78
  store ptr @two, ptr %22, align 8, !dbg !79
  %23 = load ptr, ptr %2, align 8, !dbg !80
  %24 = load ptr, ptr %4, align 8, !dbg !81
  call void @join(ptr noundef %23, ptr noundef %24), !dbg !82
    #dbg_declare(ptr %5, !83, !DIExpression(), !85)
  %25 = load ptr, ptr %2, align 8, !dbg !86
  %26 = getelementptr inbounds %struct.item, ptr %25, i32 0, i32 1, !dbg !87
  store ptr %26, ptr %5, align 8, !dbg !85
    #dbg_declare(ptr %6, !88, !DIExpression(), !89)
  %27 = load ptr, ptr %2, align 8, !dbg !90
  %28 = load ptr, ptr %2, align 8, !dbg !91
  %29 = load ptr, ptr %4, align 8, !dbg !92
  %30 = call ptr @moved(ptr noundef %27, ptr noundef %28, ptr noundef %29), !dbg !93
  store ptr %30, ptr %6, align 8, !dbg !89
  %31 = load ptr, ptr %4, align 8, !dbg !94
  call void @give(ptr noundef %31), !dbg !95
  %32 = load ptr, ptr %5, align 8, !dbg !96
  %33 = load ptr, ptr %32, align 8, !dbg !97
  %34 = getelementptr inbounds %struct.item, ptr %33, i32 0, i32 0, !dbg !98
  %35 = load ptr, ptr %34, align 8, !dbg !98
  %36 = load i32, ptr %35, align 4, !dbg !99
  %37 = load ptr, ptr %6, align 8, !dbg !100
  %38 = getelementptr inbounds %struct.item, ptr %37, i32 0, i32 0, !dbg !101
  %39 = load ptr, ptr %38, align 8, !dbg !101
  %40 = load i32, ptr %39, align 4, !dbg !102
  %41 = add nsw i32 %36, %40, !dbg !103
  ret i32 %41, !dbg !104
}

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @take(i64 noundef %0) #0 !dbg !105 {
  %2 = alloca ptr, align 8
  %3 = alloca i64, align 8
  %4 = alloca ptr, align 8
  store i64 %0, ptr %3, align 8
    #dbg_declare(ptr %3, !109, !DIExpression(), !110)
    #dbg_declare(ptr %4, !111, !DIExpression(), !112)
  %5 = load ptr, ptr @spare, align 8, !dbg !113
  store ptr %5, ptr %4, align 8, !dbg !112
  %6 = load ptr, ptr %4, align 8, !dbg !114
  %7 = icmp ne ptr %6, null, !dbg !114
  br i1 %7, label %11, label %8, !dbg !116

8:                                                ; preds = %1
  %9 = load i64, ptr %3, align 8, !dbg !117
  %10 = call noalias ptr @malloc(i64 noundef %9) #2, !dbg !118
  store ptr %10, ptr %2, align 8, !dbg !119
  br label %16, !dbg !119

11:                                               ; preds = %1
  %12 = load ptr, ptr %4, align 8, !dbg !120
  %13 = getelementptr inbounds %struct.chunk, ptr %12, i32 0, i32 0, !dbg !121
  %14 = load ptr, ptr %13, align 8, !dbg !121
  store ptr %14, ptr @spare, align 8, !dbg !122
  %15 = load ptr, ptr %4, align 8, !dbg !123
  store ptr %15, ptr %2, align 8, !dbg !124
  br label %16, !dbg !124

16:                                               ; preds = %11, %8
  %17 = load ptr, ptr %2, align 8, !dbg !125
  ret ptr %17, !dbg !125
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @join(ptr noundef %0, ptr noundef %1) #0 !dbg !126 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !129, !DIExpression(), !130)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !131, !DIExpression(), !132)
  %5 = load ptr, ptr %4, align 8, !dbg !133
  %6 = load ptr, ptr %3, align 8, !dbg !134
  %7 = getelementptr inbounds %struct.item, ptr %6, i32 0, i32 1, !dbg !135
  store ptr %5, ptr %7, align 8, !dbg !136
  ret void, !dbg !137
}

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @moved(ptr noundef %0, ptr noundef %1, ptr noundef %2) #0 !dbg !138 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !141, !DIExpression(), !142)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !143, !DIExpression(), !144)
  store ptr %2, ptr %6, align 8
    #dbg_declare(ptr %6, !145, !DIExpression(), !146)
  %7 = load ptr, ptr %4, align 8, !dbg !147
  %8 = load ptr, ptr %6, align 8, !dbg !148
  %9 = load ptr, ptr %5, align 8, !dbg !149
  %10 = ptrtoint ptr %8 to i64, !dbg !150
  %11 = ptrtoint ptr %9 to i64, !dbg !150
  %12 = sub i64 %10, %11, !dbg !150
  %13 = getelementptr inbounds i8, ptr %7, i64 %12, !dbg !151
  ret ptr %13, !dbg !152
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @give(ptr noundef %0) #0 !dbg !153 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !156, !DIExpression(), !157)
    #dbg_declare(ptr %3, !158, !DIExpression(), !159)
  %4 = load ptr, ptr %2, align 8, !dbg !160
  store ptr %4, ptr %3, align 8, !dbg !159
  %5 = load ptr, ptr @spare, align 8, !dbg !161
  %6 = load ptr, ptr %3, align 8, !dbg !162
  %7 = getelementptr inbounds %struct.chunk, ptr %6, i32 0, i32 0, !dbg !163
  store ptr %5, ptr %7, align 8, !dbg !164
  %8 = load ptr, ptr %3, align 8, !dbg !165
  store ptr %8, ptr @spare, align 8, !dbg !166
  ret void, !dbg !167
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(0) }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!43, !44, !45, !46, !47, !48, !49}
!llvm.ident = !{!50}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !3, line: 7, type: !40, isLocal: true, isDefinition: true, align: 128)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !19, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cli/arena.c", directory: ".", checksumkind: CSK_MD5, checksum: "c53dcc7a2f4f19a33fe44edf96bec60c")
!4 = !{!5, !12, !16}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "item", file: !3, line: 3, size: 128, elements: !7)
!7 = !{!8, !11}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !6, file: !3, line: 3, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !6, file: !3, line: 3, baseType: !5, size: 64, offset: 64)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "name", file: !3, line: 4, size: 128, elements: !14)
!14 = !{!15, !18}
!15 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !13, file: !3, line: 4, baseType: !16, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!17 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "alias", scope: !13, file: !3, line: 4, baseType: !12, size: 64, offset: 64)
!19 = !{!20, !0, !25, !30, !32, !34}
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(scope: null, file: !3, line: 37, type: !22, isLocal: true, isDefinition: true)
!22 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 40, elements: !23)
!23 = !{!24}
!24 = !DISubrange(count: 5)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 8, type: !27, isLocal: true, isDefinition: true)
!27 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !28, line: 18, baseType: !29)
!28 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!29 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(name: "one", scope: !2, file: !3, line: 10, type: !10, isLocal: false, isDefinition: true)
!32 = !DIGlobalVariableExpression(var: !33, expr: !DIExpression())
!33 = distinct !DIGlobalVariable(name: "two", scope: !2, file: !3, line: 10, type: !10, isLocal: false, isDefinition: true)
!34 = !DIGlobalVariableExpression(var: !35, expr: !DIExpression())
!35 = distinct !DIGlobalVariable(name: "spare", scope: !2, file: !3, line: 9, type: !36, isLocal: true, isDefinition: true)
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !37, size: 64)
!37 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "chunk", file: !3, line: 5, size: 64, elements: !38)
!38 = !{!39}
!39 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !37, file: !3, line: 5, baseType: !36, size: 64)
!40 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 32768, elements: !41)
!41 = !{!42}
!42 = !DISubrange(count: 4096)
!43 = !{i32 7, !"Dwarf Version", i32 5}
!44 = !{i32 2, !"Debug Info Version", i32 3}
!45 = !{i32 1, !"wchar_size", i32 4}
!46 = !{i32 8, !"PIC Level", i32 2}
!47 = !{i32 7, !"PIE Level", i32 2}
!48 = !{i32 7, !"uwtable", i32 2}
!49 = !{i32 7, !"frame-pointer", i32 2}
!50 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!51 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 32, type: !52, scopeLine: 32, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !54)
!52 = !DISubroutineType(types: !53)
!53 = !{!10}
!54 = !{}
!55 = !DILocalVariable(name: "item", scope: !51, file: !3, line: 33, type: !5)
!56 = !DILocation(line: 33, column: 15, scope: !51)
!57 = !DILocation(line: 33, column: 46, scope: !51)
!58 = !DILocation(line: 33, column: 44, scope: !51)
!59 = !DILocation(line: 34, column: 7, scope: !51)
!60 = !DILocalVariable(name: "name", scope: !51, file: !3, line: 35, type: !12)
!61 = !DILocation(line: 35, column: 15, scope: !51)
!62 = !DILocation(line: 35, column: 46, scope: !51)
!63 = !DILocation(line: 35, column: 44, scope: !51)
!64 = !DILocation(line: 36, column: 2, scope: !51)
!65 = !DILocation(line: 36, column: 8, scope: !51)
!66 = !DILocation(line: 36, column: 13, scope: !51)
!67 = !DILocation(line: 37, column: 2, scope: !51)
!68 = !DILocation(line: 37, column: 8, scope: !51)
!69 = !DILocation(line: 37, column: 13, scope: !51)
!70 = !DILocation(line: 38, column: 16, scope: !51)
!71 = !DILocation(line: 38, column: 2, scope: !51)
!72 = !DILocation(line: 38, column: 8, scope: !51)
!73 = !DILocation(line: 38, column: 14, scope: !51)
!74 = !DILocalVariable(name: "other", scope: !51, file: !3, line: 39, type: !5)
!75 = !DILocation(line: 39, column: 15, scope: !51)
!76 = !DILocation(line: 39, column: 23, scope: !51)
!77 = !DILocation(line: 40, column: 2, scope: !51)
!78 = !DILocation(line: 40, column: 9, scope: !51)
!79 = !DILocation(line: 40, column: 14, scope: !51)
!80 = !DILocation(line: 41, column: 7, scope: !51)
!81 = !DILocation(line: 41, column: 13, scope: !51)
!82 = !DILocation(line: 41, column: 2, scope: !51)
!83 = !DILocalVariable(name: "link", scope: !51, file: !3, line: 42, type: !84)
!84 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!85 = !DILocation(line: 42, column: 16, scope: !51)
!86 = !DILocation(line: 42, column: 24, scope: !51)
!87 = !DILocation(line: 42, column: 30, scope: !51)
!88 = !DILocalVariable(name: "there", scope: !51, file: !3, line: 43, type: !5)
!89 = !DILocation(line: 43, column: 15, scope: !51)
!90 = !DILocation(line: 43, column: 29, scope: !51)
!91 = !DILocation(line: 43, column: 35, scope: !51)
!92 = !DILocation(line: 43, column: 41, scope: !51)
!93 = !DILocation(line: 43, column: 23, scope: !51)
!94 = !DILocation(line: 44, column: 7, scope: !51)
!95 = !DILocation(line: 44, column: 2, scope: !51)
!96 = !DILocation(line: 45, column: 12, scope: !51)
!97 = !DILocation(line: 45, column: 11, scope: !51)
!98 = !DILocation(line: 45, column: 19, scope: !51)
!99 = !DILocation(line: 45, column: 9, scope: !51)
!100 = !DILocation(line: 45, column: 27, scope: !51)
!101 = !DILocation(line: 45, column: 34, scope: !51)
!102 = !DILocation(line: 45, column: 26, scope: !51)
!103 = !DILocation(line: 45, column: 24, scope: !51)
!104 = !DILocation(line: 45, column: 2, scope: !51)
!105 = distinct !DISubprogram(name: "take", scope: !3, file: !3, line: 12, type: !106, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !54)
!106 = !DISubroutineType(types: !107)
!107 = !{!108, !27}
!108 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!109 = !DILocalVariable(name: "size", arg: 1, scope: !105, file: !3, line: 12, type: !27)
!110 = !DILocation(line: 12, column: 26, scope: !105)
!111 = !DILocalVariable(name: "c", scope: !105, file: !3, line: 13, type: !36)
!112 = !DILocation(line: 13, column: 16, scope: !105)
!113 = !DILocation(line: 13, column: 20, scope: !105)
!114 = !DILocation(line: 14, column: 7, scope: !115)
!115 = distinct !DILexicalBlock(scope: !105, file: !3, line: 14, column: 6)
!116 = !DILocation(line: 14, column: 6, scope: !105)
!117 = !DILocation(line: 15, column: 17, scope: !115)
!118 = !DILocation(line: 15, column: 10, scope: !115)
!119 = !DILocation(line: 15, column: 3, scope: !115)
!120 = !DILocation(line: 16, column: 10, scope: !105)
!121 = !DILocation(line: 16, column: 13, scope: !105)
!122 = !DILocation(line: 16, column: 8, scope: !105)
!123 = !DILocation(line: 17, column: 9, scope: !105)
!124 = !DILocation(line: 17, column: 2, scope: !105)
!125 = !DILocation(line: 18, column: 1, scope: !105)
!126 = distinct !DISubprogram(name: "join", scope: !3, file: !3, line: 26, type: !127, scopeLine: 26, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !54)
!127 = !DISubroutineType(types: !128)
!128 = !{null, !5, !5}
!129 = !DILocalVariable(name: "a", arg: 1, scope: !126, file: !3, line: 26, type: !5)
!130 = !DILocation(line: 26, column: 31, scope: !126)
!131 = !DILocalVariable(name: "b", arg: 2, scope: !126, file: !3, line: 26, type: !5)
!132 = !DILocation(line: 26, column: 47, scope: !126)
!133 = !DILocation(line: 26, column: 62, scope: !126)
!134 = !DILocation(line: 26, column: 52, scope: !126)
!135 = !DILocation(line: 26, column: 55, scope: !126)
!136 = !DILocation(line: 26, column: 60, scope: !126)
!137 = !DILocation(line: 26, column: 65, scope: !126)
!138 = distinct !DISubprogram(name: "moved", scope: !3, file: !3, line: 28, type: !139, scopeLine: 28, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !54)
!139 = !DISubroutineType(types: !140)
!140 = !{!5, !5, !5, !5}
!141 = !DILocalVariable(name: "p", arg: 1, scope: !138, file: !3, line: 28, type: !5)
!142 = !DILocation(line: 28, column: 40, scope: !138)
!143 = !DILocalVariable(name: "old", arg: 2, scope: !138, file: !3, line: 28, type: !5)
!144 = !DILocation(line: 28, column: 56, scope: !138)
!145 = !DILocalVariable(name: "new", arg: 3, scope: !138, file: !3, line: 28, type: !5)
!146 = !DILocation(line: 28, column: 74, scope: !138)
!147 = !DILocation(line: 29, column: 33, scope: !138)
!148 = !DILocation(line: 29, column: 46, scope: !138)
!149 = !DILocation(line: 29, column: 60, scope: !138)
!150 = !DILocation(line: 29, column: 50, scope: !138)
!151 = !DILocation(line: 29, column: 35, scope: !138)
!152 = !DILocation(line: 29, column: 2, scope: !138)
!153 = distinct !DISubprogram(name: "give", scope: !3, file: !3, line: 20, type: !154, scopeLine: 20, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !54)
!154 = !DISubroutineType(types: !155)
!155 = !{null, !108}
!156 = !DILocalVariable(name: "block", arg: 1, scope: !153, file: !3, line: 20, type: !108)
!157 = !DILocation(line: 20, column: 24, scope: !153)
!158 = !DILocalVariable(name: "c", scope: !153, file: !3, line: 21, type: !36)
!159 = !DILocation(line: 21, column: 16, scope: !153)
!160 = !DILocation(line: 21, column: 20, scope: !153)
!161 = !DILocation(line: 22, column: 12, scope: !153)
!162 = !DILocation(line: 22, column: 2, scope: !153)
!163 = !DILocation(line: 22, column: 5, scope: !153)
!164 = !DILocation(line: 22, column: 10, scope: !153)
!165 = !DILocation(line: 23, column: 10, scope: !153)
!166 = !DILocation(line: 23, column: 8, scope: !153)
!167 = !DILocation(line: 24, column: 1, scope: !153)
