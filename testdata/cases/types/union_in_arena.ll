; ModuleID = 'testdata/cases/types/union_in_arena.c'
source_filename = "testdata/cases/types/union_in_arena.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.block = type { ptr, [504 x i8] }
%struct.leaf = type { i32, ptr, ptr }
%struct.wrap = type { i32, ptr, ptr }
%struct.pair = type { i32, ptr, ptr, ptr }

@left = internal global i64 504, align 8, !dbg !0
@first = internal global %struct.block zeroinitializer, align 8, !dbg !15
@top = internal global ptr getelementptr (i8, ptr @first, i64 8), align 8, !dbg !57
@.str = private unnamed_addr constant [5 x i8] c"echo\00", align 1, !dbg !9
@light = dso_local global i32 0, align 4, !dbg !25
@root = dso_local global ptr null, align 8, !dbg !30
@heavy = dso_local global i32 0, align 4, !dbg !28

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @push(i64 noundef %0) #0 !dbg !67 {
  %2 = alloca i64, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !72, !DIExpression(), !73)
  %5 = load i64, ptr %2, align 8, !dbg !74
  %6 = add i64 %5, 7, !dbg !75
  %7 = and i64 %6, -8, !dbg !76
  store i64 %7, ptr %2, align 8, !dbg !77
  %8 = load i64, ptr %2, align 8, !dbg !78
  %9 = load i64, ptr @left, align 8, !dbg !80
  %10 = icmp ugt i64 %8, %9, !dbg !81
  br i1 %10, label %11, label %18, !dbg !82

11:                                               ; preds = %1
    #dbg_declare(ptr %3, !83, !DIExpression(), !85)
  %12 = call noalias ptr @malloc(i64 noundef 512) #5, !dbg !86
  store ptr %12, ptr %3, align 8, !dbg !85
  %13 = load ptr, ptr %3, align 8, !dbg !87
  %14 = getelementptr inbounds %struct.block, ptr %13, i32 0, i32 0, !dbg !88
  store ptr @first, ptr %14, align 8, !dbg !89
  %15 = load ptr, ptr %3, align 8, !dbg !90
  %16 = getelementptr inbounds %struct.block, ptr %15, i32 0, i32 1, !dbg !91
  %17 = getelementptr inbounds [504 x i8], ptr %16, i64 0, i64 0, !dbg !90
  store ptr %17, ptr @top, align 8, !dbg !92
  store i64 504, ptr @left, align 8, !dbg !93
  br label %18, !dbg !94

18:                                               ; preds = %11, %1
    #dbg_declare(ptr %4, !95, !DIExpression(), !96)
  %19 = load ptr, ptr @top, align 8, !dbg !97
  store ptr %19, ptr %4, align 8, !dbg !96
  %20 = load i64, ptr %2, align 8, !dbg !98
  %21 = load ptr, ptr @top, align 8, !dbg !99
  %22 = getelementptr inbounds i8, ptr %21, i64 %20, !dbg !99
  store ptr %22, ptr @top, align 8, !dbg !99
  %23 = load i64, ptr %2, align 8, !dbg !100
  %24 = load i64, ptr @left, align 8, !dbg !101
  %25 = sub i64 %24, %23, !dbg !101
  store i64 %25, ptr @left, align 8, !dbg !101
  %26 = load ptr, ptr %4, align 8, !dbg !102
  ret ptr %26, !dbg !103
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @push_word(ptr noundef %0) #0 !dbg !104 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !109, !DIExpression(), !110)
  %3 = load ptr, ptr @top, align 8, !dbg !111
  %4 = load ptr, ptr %2, align 8, !dbg !112
  %5 = call ptr @strcpy(ptr noundef %3, ptr noundef %4) #6, !dbg !113
  %6 = load ptr, ptr @top, align 8, !dbg !114
  %7 = call i64 @strlen(ptr noundef %6) #7, !dbg !115
  %8 = add i64 %7, 1, !dbg !116
  %9 = call ptr @push(i64 noundef %8), !dbg !117
  ret ptr %9, !dbg !118
}

; Function Attrs: nounwind
declare ptr @strcpy(ptr noundef, ptr noundef) #2

; Function Attrs: nounwind willreturn memory(read)
declare i64 @strlen(ptr noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @parse() #0 !dbg !119 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !122, !DIExpression(), !123)
  %3 = call ptr @push(i64 noundef 24), !dbg !124
  store ptr %3, ptr %1, align 8, !dbg !123
  %4 = call ptr @push_word(ptr noundef @.str), !dbg !125
  %5 = load ptr, ptr %1, align 8, !dbg !126
  %6 = getelementptr inbounds %struct.leaf, ptr %5, i32 0, i32 2, !dbg !127
  store ptr %4, ptr %6, align 8, !dbg !128
    #dbg_declare(ptr %2, !129, !DIExpression(), !130)
  %7 = call ptr @push(i64 noundef 24), !dbg !131
  store ptr %7, ptr %2, align 8, !dbg !130
  %8 = load ptr, ptr %1, align 8, !dbg !132
  %9 = load ptr, ptr %2, align 8, !dbg !133
  %10 = getelementptr inbounds %struct.wrap, ptr %9, i32 0, i32 1, !dbg !134
  store ptr %8, ptr %10, align 8, !dbg !135
  %11 = load ptr, ptr %2, align 8, !dbg !136
  %12 = getelementptr inbounds %struct.wrap, ptr %11, i32 0, i32 2, !dbg !137
  store ptr @light, ptr %12, align 8, !dbg !138
  %13 = call ptr @push(i64 noundef 32), !dbg !139
  store ptr %13, ptr @root, align 8, !dbg !140
  %14 = load ptr, ptr %2, align 8, !dbg !141
  %15 = load ptr, ptr @root, align 8, !dbg !142
  %16 = getelementptr inbounds %struct.pair, ptr %15, i32 0, i32 1, !dbg !143
  store ptr %14, ptr %16, align 8, !dbg !144
  %17 = load ptr, ptr %1, align 8, !dbg !145
  %18 = load ptr, ptr @root, align 8, !dbg !146
  %19 = getelementptr inbounds %struct.pair, ptr %18, i32 0, i32 2, !dbg !147
  store ptr %17, ptr %19, align 8, !dbg !148
  %20 = load ptr, ptr @root, align 8, !dbg !149
  %21 = getelementptr inbounds %struct.pair, ptr %20, i32 0, i32 3, !dbg !150
  store ptr @heavy, ptr %21, align 8, !dbg !151
  ret void, !dbg !152
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !153 {
  call void @parse(), !dbg !156
  %1 = load ptr, ptr @root, align 8, !dbg !157
  %2 = getelementptr inbounds %struct.pair, ptr %1, i32 0, i32 3, !dbg !158
  %3 = load ptr, ptr %2, align 8, !dbg !158
  call void @MAYALIAS(ptr noundef %3, ptr noundef @heavy) #8, !dbg !159
  %4 = load ptr, ptr @root, align 8, !dbg !160
  %5 = getelementptr inbounds %struct.pair, ptr %4, i32 0, i32 1, !dbg !161
  %6 = load ptr, ptr %5, align 8, !dbg !161
  %7 = getelementptr inbounds %struct.wrap, ptr %6, i32 0, i32 2, !dbg !162
  %8 = load ptr, ptr %7, align 8, !dbg !162
  call void @MAYALIAS(ptr noundef %8, ptr noundef @light) #8, !dbg !163
  %9 = load ptr, ptr @root, align 8, !dbg !164
  %10 = getelementptr inbounds %struct.pair, ptr %9, i32 0, i32 1, !dbg !165
  %11 = load ptr, ptr %10, align 8, !dbg !165
  %12 = getelementptr inbounds %struct.leaf, ptr %11, i32 0, i32 1, !dbg !166
  %13 = load ptr, ptr %12, align 8, !dbg !166
  %14 = load ptr, ptr @root, align 8, !dbg !167
  %15 = getelementptr inbounds %struct.pair, ptr %14, i32 0, i32 2, !dbg !168
  %16 = load ptr, ptr %15, align 8, !dbg !168
  call void @MAYALIAS(ptr noundef %13, ptr noundef %16) #8, !dbg !169
  %17 = load ptr, ptr @root, align 8, !dbg !170
  %18 = getelementptr inbounds %struct.pair, ptr %17, i32 0, i32 2, !dbg !171
  %19 = load ptr, ptr %18, align 8, !dbg !171
  %20 = getelementptr inbounds %struct.leaf, ptr %19, i32 0, i32 2, !dbg !172
  %21 = load ptr, ptr %20, align 8, !dbg !172
  call void @MAYALIAS(ptr noundef %21, ptr noundef getelementptr inbounds (i8, ptr getelementptr inbounds (%struct.block, ptr @first, i32 0, i32 1), i64 24)) #8, !dbg !173
  ret i32 0, !dbg !174
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind allocsize(0) }
attributes #6 = { nounwind }
attributes #7 = { nounwind willreturn memory(read) }
attributes #8 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!59, !60, !61, !62, !63, !64, !65}
!llvm.ident = !{!66}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "left", scope: !2, file: !3, line: 14, type: !5, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !8, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/union_in_arena.c", directory: ".", checksumkind: CSK_MD5, checksum: "684c35a212cbfa35bca06c3b3b1b8b21")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !6, line: 18, baseType: !7)
!6 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!7 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!8 = !{!9, !15, !25, !28, !30, !0, !57}
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(scope: null, file: !3, line: 38, type: !11, isLocal: true, isDefinition: true)
!11 = !DICompositeType(tag: DW_TAG_array_type, baseType: !12, size: 40, elements: !13)
!12 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!13 = !{!14}
!14 = !DISubrange(count: 5)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 12, type: !17, isLocal: true, isDefinition: true)
!17 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "block", file: !3, line: 11, size: 4096, elements: !18)
!18 = !{!19, !21}
!19 = !DIDerivedType(tag: DW_TAG_member, name: "below", scope: !17, file: !3, line: 11, baseType: !20, size: 64)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!21 = !DIDerivedType(tag: DW_TAG_member, name: "room", scope: !17, file: !3, line: 11, baseType: !22, size: 4032, offset: 64)
!22 = !DICompositeType(tag: DW_TAG_array_type, baseType: !12, size: 4032, elements: !23)
!23 = !{!24}
!24 = !DISubrange(count: 504)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "light", scope: !2, file: !3, line: 34, type: !27, isLocal: false, isDefinition: true)
!27 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!28 = !DIGlobalVariableExpression(var: !29, expr: !DIExpression())
!29 = distinct !DIGlobalVariable(name: "heavy", scope: !2, file: !3, line: 34, type: !27, isLocal: false, isDefinition: true)
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(name: "root", scope: !2, file: !3, line: 35, type: !32, isLocal: false, isDefinition: true)
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !33, size: 64)
!33 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "node", file: !3, line: 9, size: 256, elements: !34)
!34 = !{!35, !36, !43, !51}
!35 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !33, file: !3, line: 9, baseType: !27, size: 32)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "leaf", scope: !33, file: !3, line: 9, baseType: !37, size: 192)
!37 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "leaf", file: !3, line: 6, size: 192, elements: !38)
!38 = !{!39, !40, !41}
!39 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !37, file: !3, line: 6, baseType: !27, size: 32)
!40 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !37, file: !3, line: 6, baseType: !32, size: 64, offset: 64)
!41 = !DIDerivedType(tag: DW_TAG_member, name: "word", scope: !37, file: !3, line: 6, baseType: !42, size: 64, offset: 128)
!42 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!43 = !DIDerivedType(tag: DW_TAG_member, name: "pair", scope: !33, file: !3, line: 9, baseType: !44, size: 256)
!44 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 7, size: 256, elements: !45)
!45 = !{!46, !47, !48, !49}
!46 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !44, file: !3, line: 7, baseType: !27, size: 32)
!47 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !44, file: !3, line: 7, baseType: !32, size: 64, offset: 64)
!48 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !44, file: !3, line: 7, baseType: !32, size: 64, offset: 128)
!49 = !DIDerivedType(tag: DW_TAG_member, name: "weight", scope: !44, file: !3, line: 7, baseType: !50, size: 64, offset: 192)
!50 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "wrap", scope: !33, file: !3, line: 9, baseType: !52, size: 192)
!52 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "wrap", file: !3, line: 8, size: 192, elements: !53)
!53 = !{!54, !55, !56}
!54 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !52, file: !3, line: 8, baseType: !27, size: 32)
!55 = !DIDerivedType(tag: DW_TAG_member, name: "inner", scope: !52, file: !3, line: 8, baseType: !32, size: 64, offset: 64)
!56 = !DIDerivedType(tag: DW_TAG_member, name: "weight", scope: !52, file: !3, line: 8, baseType: !50, size: 64, offset: 128)
!57 = !DIGlobalVariableExpression(var: !58, expr: !DIExpression())
!58 = distinct !DIGlobalVariable(name: "top", scope: !2, file: !3, line: 13, type: !42, isLocal: true, isDefinition: true)
!59 = !{i32 7, !"Dwarf Version", i32 5}
!60 = !{i32 2, !"Debug Info Version", i32 3}
!61 = !{i32 1, !"wchar_size", i32 4}
!62 = !{i32 8, !"PIC Level", i32 2}
!63 = !{i32 7, !"PIE Level", i32 2}
!64 = !{i32 7, !"uwtable", i32 2}
!65 = !{i32 7, !"frame-pointer", i32 2}
!66 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!67 = distinct !DISubprogram(name: "push", scope: !3, file: !3, line: 16, type: !68, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!68 = !DISubroutineType(types: !69)
!69 = !{!70, !5}
!70 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!71 = !{}
!72 = !DILocalVariable(name: "size", arg: 1, scope: !67, file: !3, line: 16, type: !5)
!73 = !DILocation(line: 16, column: 24, scope: !67)
!74 = !DILocation(line: 17, column: 11, scope: !67)
!75 = !DILocation(line: 17, column: 16, scope: !67)
!76 = !DILocation(line: 17, column: 21, scope: !67)
!77 = !DILocation(line: 17, column: 8, scope: !67)
!78 = !DILocation(line: 18, column: 7, scope: !79)
!79 = distinct !DILexicalBlock(scope: !67, file: !3, line: 18, column: 7)
!80 = !DILocation(line: 18, column: 14, scope: !79)
!81 = !DILocation(line: 18, column: 12, scope: !79)
!82 = !DILocation(line: 18, column: 7, scope: !67)
!83 = !DILocalVariable(name: "b", scope: !84, file: !3, line: 19, type: !20)
!84 = distinct !DILexicalBlock(scope: !79, file: !3, line: 18, column: 20)
!85 = !DILocation(line: 19, column: 19, scope: !84)
!86 = !DILocation(line: 19, column: 23, scope: !84)
!87 = !DILocation(line: 20, column: 5, scope: !84)
!88 = !DILocation(line: 20, column: 8, scope: !84)
!89 = !DILocation(line: 20, column: 14, scope: !84)
!90 = !DILocation(line: 21, column: 11, scope: !84)
!91 = !DILocation(line: 21, column: 14, scope: !84)
!92 = !DILocation(line: 21, column: 9, scope: !84)
!93 = !DILocation(line: 22, column: 10, scope: !84)
!94 = !DILocation(line: 23, column: 3, scope: !84)
!95 = !DILocalVariable(name: "p", scope: !67, file: !3, line: 24, type: !42)
!96 = !DILocation(line: 24, column: 9, scope: !67)
!97 = !DILocation(line: 24, column: 13, scope: !67)
!98 = !DILocation(line: 25, column: 10, scope: !67)
!99 = !DILocation(line: 25, column: 7, scope: !67)
!100 = !DILocation(line: 26, column: 11, scope: !67)
!101 = !DILocation(line: 26, column: 8, scope: !67)
!102 = !DILocation(line: 27, column: 10, scope: !67)
!103 = !DILocation(line: 27, column: 3, scope: !67)
!104 = distinct !DISubprogram(name: "push_word", scope: !3, file: !3, line: 30, type: !105, scopeLine: 30, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!105 = !DISubroutineType(types: !106)
!106 = !{!42, !107}
!107 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !108, size: 64)
!108 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !12)
!109 = !DILocalVariable(name: "text", arg: 1, scope: !104, file: !3, line: 30, type: !107)
!110 = !DILocation(line: 30, column: 34, scope: !104)
!111 = !DILocation(line: 31, column: 10, scope: !104)
!112 = !DILocation(line: 31, column: 15, scope: !104)
!113 = !DILocation(line: 31, column: 3, scope: !104)
!114 = !DILocation(line: 32, column: 22, scope: !104)
!115 = !DILocation(line: 32, column: 15, scope: !104)
!116 = !DILocation(line: 32, column: 27, scope: !104)
!117 = !DILocation(line: 32, column: 10, scope: !104)
!118 = !DILocation(line: 32, column: 3, scope: !104)
!119 = distinct !DISubprogram(name: "parse", scope: !3, file: !3, line: 36, type: !120, scopeLine: 36, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !71)
!120 = !DISubroutineType(types: !121)
!121 = !{null}
!122 = !DILocalVariable(name: "leaf", scope: !119, file: !3, line: 37, type: !32)
!123 = !DILocation(line: 37, column: 15, scope: !119)
!124 = !DILocation(line: 37, column: 22, scope: !119)
!125 = !DILocation(line: 38, column: 21, scope: !119)
!126 = !DILocation(line: 38, column: 3, scope: !119)
!127 = !DILocation(line: 38, column: 14, scope: !119)
!128 = !DILocation(line: 38, column: 19, scope: !119)
!129 = !DILocalVariable(name: "wrap", scope: !119, file: !3, line: 39, type: !32)
!130 = !DILocation(line: 39, column: 15, scope: !119)
!131 = !DILocation(line: 39, column: 22, scope: !119)
!132 = !DILocation(line: 40, column: 22, scope: !119)
!133 = !DILocation(line: 40, column: 3, scope: !119)
!134 = !DILocation(line: 40, column: 14, scope: !119)
!135 = !DILocation(line: 40, column: 20, scope: !119)
!136 = !DILocation(line: 41, column: 3, scope: !119)
!137 = !DILocation(line: 41, column: 14, scope: !119)
!138 = !DILocation(line: 41, column: 21, scope: !119)
!139 = !DILocation(line: 42, column: 10, scope: !119)
!140 = !DILocation(line: 42, column: 8, scope: !119)
!141 = !DILocation(line: 43, column: 21, scope: !119)
!142 = !DILocation(line: 43, column: 3, scope: !119)
!143 = !DILocation(line: 43, column: 14, scope: !119)
!144 = !DILocation(line: 43, column: 19, scope: !119)
!145 = !DILocation(line: 44, column: 22, scope: !119)
!146 = !DILocation(line: 44, column: 3, scope: !119)
!147 = !DILocation(line: 44, column: 14, scope: !119)
!148 = !DILocation(line: 44, column: 20, scope: !119)
!149 = !DILocation(line: 45, column: 3, scope: !119)
!150 = !DILocation(line: 45, column: 14, scope: !119)
!151 = !DILocation(line: 45, column: 21, scope: !119)
!152 = !DILocation(line: 46, column: 1, scope: !119)
!153 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 47, type: !154, scopeLine: 47, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!154 = !DISubroutineType(types: !155)
!155 = !{!27}
!156 = !DILocation(line: 48, column: 3, scope: !153)
!157 = !DILocation(line: 49, column: 12, scope: !153)
!158 = !DILocation(line: 49, column: 23, scope: !153)
!159 = !DILocation(line: 49, column: 3, scope: !153)
!160 = !DILocation(line: 50, column: 12, scope: !153)
!161 = !DILocation(line: 50, column: 23, scope: !153)
!162 = !DILocation(line: 50, column: 34, scope: !153)
!163 = !DILocation(line: 50, column: 3, scope: !153)
!164 = !DILocation(line: 51, column: 12, scope: !153)
!165 = !DILocation(line: 51, column: 23, scope: !153)
!166 = !DILocation(line: 51, column: 34, scope: !153)
!167 = !DILocation(line: 51, column: 40, scope: !153)
!168 = !DILocation(line: 51, column: 51, scope: !153)
!169 = !DILocation(line: 51, column: 3, scope: !153)
!170 = !DILocation(line: 52, column: 12, scope: !153)
!171 = !DILocation(line: 52, column: 23, scope: !153)
!172 = !DILocation(line: 52, column: 35, scope: !153)
!173 = !DILocation(line: 52, column: 3, scope: !153)
!174 = !DILocation(line: 53, column: 1, scope: !153)
