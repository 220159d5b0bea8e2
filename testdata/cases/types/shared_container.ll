; ModuleID = 'testdata/cases/types/shared_container.c'
source_filename = "testdata/cases/types/shared_container.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.link = type { ptr, ptr }
%struct.file = type { ptr, ptr, i64 }
%struct.rule = type { i32, ptr }

@.str = private unnamed_addr constant [38 x i8] c"a word of more than twenty-four bytes\00", align 1, !dbg !0
@count = dso_local global i32 0, align 4, !dbg !7
@files = dso_local global ptr null, align 8, !dbg !13
@rules = dso_local global ptr null, align 8, !dbg !20
@words = dso_local global ptr null, align 8, !dbg !22

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @push(ptr noundef %0, ptr noundef %1) #0 !dbg !33 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !38, !DIExpression(), !39)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !40, !DIExpression(), !41)
    #dbg_declare(ptr %5, !42, !DIExpression(), !43)
  %6 = call noalias ptr @malloc(i64 noundef 16) #4, !dbg !44
  store ptr %6, ptr %5, align 8, !dbg !43
  %7 = load ptr, ptr %3, align 8, !dbg !45
  %8 = load ptr, ptr %7, align 8, !dbg !46
  %9 = load ptr, ptr %5, align 8, !dbg !47
  %10 = getelementptr inbounds %struct.link, ptr %9, i32 0, i32 0, !dbg !48
  store ptr %8, ptr %10, align 8, !dbg !49
  %11 = load ptr, ptr %4, align 8, !dbg !50
  %12 = load ptr, ptr %5, align 8, !dbg !51
  %13 = getelementptr inbounds %struct.link, ptr %12, i32 0, i32 1, !dbg !52
  store ptr %11, ptr %13, align 8, !dbg !53
  %14 = load ptr, ptr %5, align 8, !dbg !54
  %15 = load ptr, ptr %3, align 8, !dbg !55
  store ptr %14, ptr %15, align 8, !dbg !56
  ret void, !dbg !57
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @top(ptr noundef %0) #0 !dbg !58 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !61, !DIExpression(), !62)
  %3 = load ptr, ptr %2, align 8, !dbg !63
  %4 = getelementptr inbounds %struct.link, ptr %3, i32 0, i32 1, !dbg !64
  %5 = load ptr, ptr %4, align 8, !dbg !64
  ret ptr %5, !dbg !65
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !66 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
    #dbg_declare(ptr %1, !69, !DIExpression(), !79)
  %6 = call noalias ptr @calloc(i64 noundef 1, i64 noundef 24) #5, !dbg !80
  store ptr %6, ptr %1, align 8, !dbg !79
    #dbg_declare(ptr %2, !81, !DIExpression(), !88)
  %7 = call noalias ptr @calloc(i64 noundef 1, i64 noundef 16) #5, !dbg !89
  store ptr %7, ptr %2, align 8, !dbg !88
    #dbg_declare(ptr %3, !90, !DIExpression(), !91)
  store ptr @.str, ptr %3, align 8, !dbg !91
  %8 = load ptr, ptr %1, align 8, !dbg !92
  %9 = getelementptr inbounds %struct.file, ptr %8, i32 0, i32 2, !dbg !93
  store i64 1, ptr %9, align 8, !dbg !94
  %10 = load ptr, ptr %2, align 8, !dbg !95
  %11 = getelementptr inbounds %struct.rule, ptr %10, i32 0, i32 1, !dbg !96
  store ptr @count, ptr %11, align 8, !dbg !97
  %12 = load ptr, ptr %1, align 8, !dbg !98
  call void @push(ptr noundef @files, ptr noundef %12), !dbg !99
  %13 = load ptr, ptr %2, align 8, !dbg !100
  call void @push(ptr noundef @rules, ptr noundef %13), !dbg !101
  %14 = load ptr, ptr %3, align 8, !dbg !102
  call void @push(ptr noundef @words, ptr noundef %14), !dbg !103
    #dbg_declare(ptr %4, !104, !DIExpression(), !105)
  %15 = load ptr, ptr @files, align 8, !dbg !106
  %16 = call ptr @top(ptr noundef %15), !dbg !107
  store ptr %16, ptr %4, align 8, !dbg !105
    #dbg_declare(ptr %5, !108, !DIExpression(), !109)
  %17 = load ptr, ptr @rules, align 8, !dbg !110
  %18 = call ptr @top(ptr noundef %17), !dbg !111
  store ptr %18, ptr %5, align 8, !dbg !109
  %19 = load ptr, ptr %4, align 8, !dbg !112
  %20 = load ptr, ptr %4, align 8, !dbg !113
  %21 = getelementptr inbounds %struct.file, ptr %20, i32 0, i32 1, !dbg !114
  store ptr %19, ptr %21, align 8, !dbg !115
  %22 = load ptr, ptr %4, align 8, !dbg !116
  %23 = load ptr, ptr %1, align 8, !dbg !117
  call void @MAYALIAS(ptr noundef %22, ptr noundef %23) #6, !dbg !118
  %24 = load ptr, ptr %5, align 8, !dbg !119
  %25 = getelementptr inbounds %struct.rule, ptr %24, i32 0, i32 1, !dbg !120
  %26 = load ptr, ptr %25, align 8, !dbg !120
  call void @MAYALIAS(ptr noundef %26, ptr noundef @count) #6, !dbg !121
  %27 = load ptr, ptr %4, align 8, !dbg !122
  %28 = load ptr, ptr %2, align 8, !dbg !123
  call void @NOALIAS(ptr noundef %27, ptr noundef %28) #6, !dbg !124
  %29 = load ptr, ptr %4, align 8, !dbg !125
  %30 = load ptr, ptr %3, align 8, !dbg !126
  call void @NOALIAS(ptr noundef %29, ptr noundef %30) #6, !dbg !127
  %31 = load ptr, ptr %5, align 8, !dbg !128
  %32 = getelementptr inbounds %struct.rule, ptr %31, i32 0, i32 1, !dbg !129
  %33 = load ptr, ptr %32, align 8, !dbg !129
  %34 = load ptr, ptr %1, align 8, !dbg !130
  call void @NOALIAS(ptr noundef %33, ptr noundef %34) #6, !dbg !131
  ret i32 0, !dbg !132
}

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind allocsize(0) }
attributes #5 = { nounwind allocsize(0,1) }
attributes #6 = { nomerge }

!llvm.dbg.cu = !{!9}
!llvm.module.flags = !{!25, !26, !27, !28, !29, !30, !31}
!llvm.ident = !{!32}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 18, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "testdata/cases/types/shared_container.c", directory: ".", checksumkind: CSK_MD5, checksum: "ec80683a56f2acd20c4ec165bafb3f48")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 304, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 38)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(name: "count", scope: !9, file: !2, line: 14, type: !24, isLocal: false, isDefinition: true)
!9 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !10, globals: !12, splitDebugInlining: false, nameTableKind: None)
!10 = !{!11}
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!12 = !{!0, !13, !20, !22, !7}
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "files", scope: !9, file: !2, line: 13, type: !15, isLocal: false, isDefinition: true)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "link", file: !2, line: 4, size: 128, elements: !17)
!17 = !{!18, !19}
!18 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !16, file: !2, line: 4, baseType: !15, size: 64)
!19 = !DIDerivedType(tag: DW_TAG_member, name: "item", scope: !16, file: !2, line: 4, baseType: !11, size: 64, offset: 64)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "rules", scope: !9, file: !2, line: 13, type: !15, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "words", scope: !9, file: !2, line: 13, type: !15, isLocal: false, isDefinition: true)
!24 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!25 = !{i32 7, !"Dwarf Version", i32 5}
!26 = !{i32 2, !"Debug Info Version", i32 3}
!27 = !{i32 1, !"wchar_size", i32 4}
!28 = !{i32 8, !"PIC Level", i32 2}
!29 = !{i32 7, !"PIE Level", i32 2}
!30 = !{i32 7, !"uwtable", i32 2}
!31 = !{i32 7, !"frame-pointer", i32 2}
!32 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!33 = distinct !DISubprogram(name: "push", scope: !2, file: !2, line: 5, type: !34, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !37)
!34 = !DISubroutineType(types: !35)
!35 = !{null, !36, !11}
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!37 = !{}
!38 = !DILocalVariable(name: "list", arg: 1, scope: !33, file: !2, line: 5, type: !36)
!39 = !DILocation(line: 5, column: 30, scope: !33)
!40 = !DILocalVariable(name: "item", arg: 2, scope: !33, file: !2, line: 5, type: !11)
!41 = !DILocation(line: 5, column: 42, scope: !33)
!42 = !DILocalVariable(name: "l", scope: !33, file: !2, line: 6, type: !15)
!43 = !DILocation(line: 6, column: 16, scope: !33)
!44 = !DILocation(line: 6, column: 20, scope: !33)
!45 = !DILocation(line: 7, column: 14, scope: !33)
!46 = !DILocation(line: 7, column: 13, scope: !33)
!47 = !DILocation(line: 7, column: 3, scope: !33)
!48 = !DILocation(line: 7, column: 6, scope: !33)
!49 = !DILocation(line: 7, column: 11, scope: !33)
!50 = !DILocation(line: 7, column: 30, scope: !33)
!51 = !DILocation(line: 7, column: 20, scope: !33)
!52 = !DILocation(line: 7, column: 23, scope: !33)
!53 = !DILocation(line: 7, column: 28, scope: !33)
!54 = !DILocation(line: 7, column: 44, scope: !33)
!55 = !DILocation(line: 7, column: 37, scope: !33)
!56 = !DILocation(line: 7, column: 42, scope: !33)
!57 = !DILocation(line: 8, column: 1, scope: !33)
!58 = distinct !DISubprogram(name: "top", scope: !2, file: !2, line: 9, type: !59, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !37)
!59 = !DISubroutineType(types: !60)
!60 = !{!11, !15}
!61 = !DILocalVariable(name: "list", arg: 1, scope: !58, file: !2, line: 9, type: !15)
!62 = !DILocation(line: 9, column: 29, scope: !58)
!63 = !DILocation(line: 9, column: 44, scope: !58)
!64 = !DILocation(line: 9, column: 50, scope: !58)
!65 = !DILocation(line: 9, column: 37, scope: !58)
!66 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 15, type: !67, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !37)
!67 = !DISubroutineType(types: !68)
!68 = !{!24}
!69 = !DILocalVariable(name: "made", scope: !66, file: !2, line: 16, type: !70)
!70 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !71, size: 64)
!71 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "file", file: !2, line: 11, size: 192, elements: !72)
!72 = !{!73, !76, !77}
!73 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !71, file: !2, line: 11, baseType: !74, size: 64)
!74 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !75, size: 64)
!75 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !4)
!76 = !DIDerivedType(tag: DW_TAG_member, name: "parent", scope: !71, file: !2, line: 11, baseType: !70, size: 64, offset: 64)
!77 = !DIDerivedType(tag: DW_TAG_member, name: "stamp", scope: !71, file: !2, line: 11, baseType: !78, size: 64, offset: 128)
!78 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!79 = !DILocation(line: 16, column: 16, scope: !66)
!80 = !DILocation(line: 16, column: 23, scope: !66)
!81 = !DILocalVariable(name: "other", scope: !66, file: !2, line: 17, type: !82)
!82 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !83, size: 64)
!83 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "rule", file: !2, line: 12, size: 128, elements: !84)
!84 = !{!85, !86}
!85 = !DIDerivedType(tag: DW_TAG_member, name: "weight", scope: !83, file: !2, line: 12, baseType: !24, size: 32)
!86 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !83, file: !2, line: 12, baseType: !87, size: 64, offset: 64)
!87 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!88 = !DILocation(line: 17, column: 16, scope: !66)
!89 = !DILocation(line: 17, column: 24, scope: !66)
!90 = !DILocalVariable(name: "word", scope: !66, file: !2, line: 18, type: !74)
!91 = !DILocation(line: 18, column: 15, scope: !66)
!92 = !DILocation(line: 19, column: 3, scope: !66)
!93 = !DILocation(line: 19, column: 9, scope: !66)
!94 = !DILocation(line: 19, column: 15, scope: !66)
!95 = !DILocation(line: 19, column: 20, scope: !66)
!96 = !DILocation(line: 19, column: 27, scope: !66)
!97 = !DILocation(line: 19, column: 33, scope: !66)
!98 = !DILocation(line: 20, column: 16, scope: !66)
!99 = !DILocation(line: 20, column: 3, scope: !66)
!100 = !DILocation(line: 20, column: 36, scope: !66)
!101 = !DILocation(line: 20, column: 23, scope: !66)
!102 = !DILocation(line: 20, column: 65, scope: !66)
!103 = !DILocation(line: 20, column: 44, scope: !66)
!104 = !DILocalVariable(name: "f", scope: !66, file: !2, line: 21, type: !70)
!105 = !DILocation(line: 21, column: 16, scope: !66)
!106 = !DILocation(line: 21, column: 24, scope: !66)
!107 = !DILocation(line: 21, column: 20, scope: !66)
!108 = !DILocalVariable(name: "r", scope: !66, file: !2, line: 22, type: !82)
!109 = !DILocation(line: 22, column: 16, scope: !66)
!110 = !DILocation(line: 22, column: 24, scope: !66)
!111 = !DILocation(line: 22, column: 20, scope: !66)
!112 = !DILocation(line: 23, column: 15, scope: !66)
!113 = !DILocation(line: 23, column: 3, scope: !66)
!114 = !DILocation(line: 23, column: 6, scope: !66)
!115 = !DILocation(line: 23, column: 13, scope: !66)
!116 = !DILocation(line: 24, column: 12, scope: !66)
!117 = !DILocation(line: 24, column: 15, scope: !66)
!118 = !DILocation(line: 24, column: 3, scope: !66)
!119 = !DILocation(line: 25, column: 12, scope: !66)
!120 = !DILocation(line: 25, column: 15, scope: !66)
!121 = !DILocation(line: 25, column: 3, scope: !66)
!122 = !DILocation(line: 26, column: 11, scope: !66)
!123 = !DILocation(line: 26, column: 14, scope: !66)
!124 = !DILocation(line: 26, column: 3, scope: !66)
!125 = !DILocation(line: 27, column: 11, scope: !66)
!126 = !DILocation(line: 27, column: 14, scope: !66)
!127 = !DILocation(line: 27, column: 3, scope: !66)
!128 = !DILocation(line: 28, column: 11, scope: !66)
!129 = !DILocation(line: 28, column: 14, scope: !66)
!130 = !DILocation(line: 28, column: 21, scope: !66)
!131 = !DILocation(line: 28, column: 3, scope: !66)
!132 = !DILocation(line: 29, column: 1, scope: !66)
