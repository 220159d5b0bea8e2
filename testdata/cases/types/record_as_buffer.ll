; ModuleID = 'testdata/cases/types/record_as_buffer.c'
source_filename = "testdata/cases/types/record_as_buffer.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pool = type { [8 x ptr], ptr }
%struct.big = type { ptr, i32, i32, [1 x i32] }

@pool = dso_local global %struct.pool zeroinitializer, align 8, !dbg !0
@text = dso_local global ptr null, align 8, !dbg !26
@.str = private unnamed_addr constant [12 x i8] c"2.718281828\00", align 1, !dbg !21

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @take(ptr noundef %0, i32 noundef %1) #0 !dbg !43 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !48, !DIExpression(), !49)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !50, !DIExpression(), !51)
    #dbg_declare(ptr %5, !52, !DIExpression(), !53)
  %6 = load ptr, ptr %3, align 8, !dbg !54
  %7 = getelementptr inbounds %struct.pool, ptr %6, i32 0, i32 0, !dbg !55
  %8 = load i32, ptr %4, align 4, !dbg !56
  %9 = sext i32 %8 to i64, !dbg !54
  %10 = getelementptr inbounds [8 x ptr], ptr %7, i64 0, i64 %9, !dbg !54
  %11 = load ptr, ptr %10, align 8, !dbg !54
  store ptr %11, ptr %5, align 8, !dbg !53
  %12 = load ptr, ptr %5, align 8, !dbg !57
  %13 = icmp ne ptr %12, null, !dbg !57
  br i1 %13, label %14, label %23, !dbg !59

14:                                               ; preds = %2
  %15 = load ptr, ptr %5, align 8, !dbg !60
  %16 = getelementptr inbounds %struct.big, ptr %15, i32 0, i32 0, !dbg !61
  %17 = load ptr, ptr %16, align 8, !dbg !61
  %18 = load ptr, ptr %3, align 8, !dbg !62
  %19 = getelementptr inbounds %struct.pool, ptr %18, i32 0, i32 0, !dbg !63
  %20 = load i32, ptr %4, align 4, !dbg !64
  %21 = sext i32 %20 to i64, !dbg !62
  %22 = getelementptr inbounds [8 x ptr], ptr %19, i64 0, i64 %21, !dbg !62
  store ptr %17, ptr %22, align 8, !dbg !65
  br label %32, !dbg !62

23:                                               ; preds = %2
  %24 = load i32, ptr %4, align 4, !dbg !66
  %25 = shl i32 1, %24, !dbg !67
  %26 = sext i32 %25 to i64, !dbg !68
  %27 = mul i64 %26, 4, !dbg !69
  %28 = add i64 24, %27, !dbg !70
  %29 = call noalias ptr @malloc(i64 noundef %28) #4, !dbg !71
  %30 = load ptr, ptr %3, align 8, !dbg !72
  %31 = getelementptr inbounds %struct.pool, ptr %30, i32 0, i32 1, !dbg !73
  store ptr %29, ptr %31, align 8, !dbg !74
  store ptr %29, ptr %5, align 8, !dbg !75
  br label %32

32:                                               ; preds = %23, %14
  %33 = load i32, ptr %4, align 4, !dbg !76
  %34 = load ptr, ptr %5, align 8, !dbg !77
  %35 = getelementptr inbounds %struct.big, ptr %34, i32 0, i32 1, !dbg !78
  store i32 %33, ptr %35, align 8, !dbg !79
  %36 = load ptr, ptr %5, align 8, !dbg !80
  ret ptr %36, !dbg !81
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @give(ptr noundef %0, ptr noundef %1) #0 !dbg !82 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !85, !DIExpression(), !86)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !87, !DIExpression(), !88)
  %5 = load ptr, ptr %3, align 8, !dbg !89
  %6 = getelementptr inbounds %struct.pool, ptr %5, i32 0, i32 0, !dbg !90
  %7 = load ptr, ptr %4, align 8, !dbg !91
  %8 = getelementptr inbounds %struct.big, ptr %7, i32 0, i32 1, !dbg !92
  %9 = load i32, ptr %8, align 8, !dbg !92
  %10 = sext i32 %9 to i64, !dbg !89
  %11 = getelementptr inbounds [8 x ptr], ptr %6, i64 0, i64 %10, !dbg !89
  %12 = load ptr, ptr %11, align 8, !dbg !89
  %13 = load ptr, ptr %4, align 8, !dbg !93
  %14 = getelementptr inbounds %struct.big, ptr %13, i32 0, i32 0, !dbg !94
  store ptr %12, ptr %14, align 8, !dbg !95
  %15 = load ptr, ptr %4, align 8, !dbg !96
  %16 = load ptr, ptr %3, align 8, !dbg !97
  %17 = getelementptr inbounds %struct.pool, ptr %16, i32 0, i32 0, !dbg !98
  %18 = load ptr, ptr %4, align 8, !dbg !99
  %19 = getelementptr inbounds %struct.big, ptr %18, i32 0, i32 1, !dbg !100
  %20 = load i32, ptr %19, align 8, !dbg !100
  %21 = sext i32 %20 to i64, !dbg !97
  %22 = getelementptr inbounds [8 x ptr], ptr %17, i64 0, i64 %21, !dbg !97
  store ptr %15, ptr %22, align 8, !dbg !101
  ret void, !dbg !102
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @take_text(ptr noundef %0, i32 noundef %1) #0 !dbg !103 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !106, !DIExpression(), !107)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !108, !DIExpression(), !109)
    #dbg_declare(ptr %5, !110, !DIExpression(), !111)
  %6 = load ptr, ptr %3, align 8, !dbg !112
  %7 = load i32, ptr %4, align 4, !dbg !113
  %8 = call ptr @take(ptr noundef %6, i32 noundef %7), !dbg !114
  store ptr %8, ptr %5, align 8, !dbg !111
  %9 = load i32, ptr %4, align 4, !dbg !115
  %10 = load ptr, ptr %5, align 8, !dbg !116
  store i32 %9, ptr %10, align 4, !dbg !117
  %11 = load ptr, ptr %5, align 8, !dbg !118
  %12 = getelementptr inbounds i32, ptr %11, i64 1, !dbg !119
  ret ptr %12, !dbg !120
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @give_text(ptr noundef %0, ptr noundef %1) #0 !dbg !121 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !124, !DIExpression(), !125)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !126, !DIExpression(), !127)
    #dbg_declare(ptr %5, !128, !DIExpression(), !129)
  %6 = load ptr, ptr %4, align 8, !dbg !130
  %7 = getelementptr inbounds i32, ptr %6, i64 -1, !dbg !131
  store ptr %7, ptr %5, align 8, !dbg !129
  %8 = load ptr, ptr %5, align 8, !dbg !132
  %9 = load i32, ptr %8, align 4, !dbg !133
  %10 = load ptr, ptr %5, align 8, !dbg !134
  %11 = getelementptr inbounds %struct.big, ptr %10, i32 0, i32 1, !dbg !135
  store i32 %9, ptr %11, align 8, !dbg !136
  %12 = load ptr, ptr %3, align 8, !dbg !137
  %13 = load ptr, ptr %5, align 8, !dbg !138
  call void @give(ptr noundef %12, ptr noundef %13), !dbg !139
  ret void, !dbg !140
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !141 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !144, !DIExpression(), !145)
  %2 = call ptr @take(ptr noundef @pool, i32 noundef 3), !dbg !146
  store ptr %2, ptr %1, align 8, !dbg !145
  %3 = load ptr, ptr %1, align 8, !dbg !147
  call void @give(ptr noundef @pool, ptr noundef %3), !dbg !148
  %4 = call ptr @take_text(ptr noundef @pool, i32 noundef 3), !dbg !149
  store ptr %4, ptr @text, align 8, !dbg !150
  %5 = load ptr, ptr @text, align 8, !dbg !151
  %6 = call ptr @strcpy(ptr noundef %5, ptr noundef @.str) #5, !dbg !152
  %7 = load ptr, ptr @text, align 8, !dbg !153
  %8 = getelementptr inbounds i8, ptr %7, i64 -4, !dbg !154
  %9 = load ptr, ptr getelementptr inbounds (%struct.pool, ptr @pool, i32 0, i32 1), align 8, !dbg !155
  call void @MAYALIAS(ptr noundef %8, ptr noundef %9) #6, !dbg !156
  %10 = load ptr, ptr @text, align 8, !dbg !157
  call void @give_text(ptr noundef @pool, ptr noundef %10), !dbg !158
  %11 = call ptr @take(ptr noundef @pool, i32 noundef 3), !dbg !159
  %12 = load ptr, ptr %1, align 8, !dbg !160
  call void @MAYALIAS(ptr noundef %11, ptr noundef %12) #6, !dbg !161
  ret i32 0, !dbg !162
}

; Function Attrs: nounwind
declare ptr @strcpy(ptr noundef, ptr noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind allocsize(0) }
attributes #5 = { nounwind }
attributes #6 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!35, !36, !37, !38, !39, !40, !41}
!llvm.ident = !{!42}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "pool", scope: !2, file: !3, line: 30, type: !28, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !20, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/record_as_buffer.c", directory: ".", checksumkind: CSK_MD5, checksum: "f73ca539f4e92e250db80fb01742858e")
!4 = !{!5, !7, !9}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "big", file: !3, line: 4, size: 192, elements: !11)
!11 = !{!12, !13, !14, !15}
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !10, file: !3, line: 4, baseType: !9, size: 64)
!13 = !DIDerivedType(tag: DW_TAG_member, name: "order", scope: !10, file: !3, line: 4, baseType: !6, size: 32, offset: 64)
!14 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !10, file: !3, line: 4, baseType: !6, size: 32, offset: 96)
!15 = !DIDerivedType(tag: DW_TAG_member, name: "digits", scope: !10, file: !3, line: 4, baseType: !16, size: 32, offset: 128)
!16 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 32, elements: !18)
!17 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!18 = !{!19}
!19 = !DISubrange(count: 1)
!20 = !{!21, !0, !26}
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(scope: null, file: !3, line: 36, type: !23, isLocal: true, isDefinition: true)
!23 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 96, elements: !24)
!24 = !{!25}
!25 = !DISubrange(count: 12)
!26 = !DIGlobalVariableExpression(var: !27, expr: !DIExpression())
!27 = distinct !DIGlobalVariable(name: "text", scope: !2, file: !3, line: 31, type: !7, isLocal: false, isDefinition: true)
!28 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pool", file: !3, line: 5, size: 576, elements: !29)
!29 = !{!30, !34}
!30 = !DIDerivedType(tag: DW_TAG_member, name: "unused", scope: !28, file: !3, line: 5, baseType: !31, size: 512)
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 512, elements: !32)
!32 = !{!33}
!33 = !DISubrange(count: 8)
!34 = !DIDerivedType(tag: DW_TAG_member, name: "newest", scope: !28, file: !3, line: 5, baseType: !9, size: 64, offset: 512)
!35 = !{i32 7, !"Dwarf Version", i32 5}
!36 = !{i32 2, !"Debug Info Version", i32 3}
!37 = !{i32 1, !"wchar_size", i32 4}
!38 = !{i32 8, !"PIC Level", i32 2}
!39 = !{i32 7, !"PIE Level", i32 2}
!40 = !{i32 7, !"uwtable", i32 2}
!41 = !{i32 7, !"frame-pointer", i32 2}
!42 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!43 = distinct !DISubprogram(name: "take", scope: !3, file: !3, line: 7, type: !44, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!44 = !DISubroutineType(types: !45)
!45 = !{!9, !46, !6}
!46 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !28, size: 64)
!47 = !{}
!48 = !DILocalVariable(name: "pool", arg: 1, scope: !43, file: !3, line: 7, type: !46)
!49 = !DILocation(line: 7, column: 36, scope: !43)
!50 = !DILocalVariable(name: "order", arg: 2, scope: !43, file: !3, line: 7, type: !6)
!51 = !DILocation(line: 7, column: 46, scope: !43)
!52 = !DILocalVariable(name: "b", scope: !43, file: !3, line: 8, type: !9)
!53 = !DILocation(line: 8, column: 15, scope: !43)
!54 = !DILocation(line: 8, column: 19, scope: !43)
!55 = !DILocation(line: 8, column: 25, scope: !43)
!56 = !DILocation(line: 8, column: 32, scope: !43)
!57 = !DILocation(line: 9, column: 7, scope: !58)
!58 = distinct !DILexicalBlock(scope: !43, file: !3, line: 9, column: 7)
!59 = !DILocation(line: 9, column: 7, scope: !43)
!60 = !DILocation(line: 10, column: 27, scope: !58)
!61 = !DILocation(line: 10, column: 30, scope: !58)
!62 = !DILocation(line: 10, column: 5, scope: !58)
!63 = !DILocation(line: 10, column: 11, scope: !58)
!64 = !DILocation(line: 10, column: 18, scope: !58)
!65 = !DILocation(line: 10, column: 25, scope: !58)
!66 = !DILocation(line: 12, column: 49, scope: !58)
!67 = !DILocation(line: 12, column: 46, scope: !58)
!68 = !DILocation(line: 12, column: 43, scope: !58)
!69 = !DILocation(line: 12, column: 56, scope: !58)
!70 = !DILocation(line: 12, column: 41, scope: !58)
!71 = !DILocation(line: 12, column: 24, scope: !58)
!72 = !DILocation(line: 12, column: 9, scope: !58)
!73 = !DILocation(line: 12, column: 15, scope: !58)
!74 = !DILocation(line: 12, column: 22, scope: !58)
!75 = !DILocation(line: 12, column: 7, scope: !58)
!76 = !DILocation(line: 13, column: 14, scope: !43)
!77 = !DILocation(line: 13, column: 3, scope: !43)
!78 = !DILocation(line: 13, column: 6, scope: !43)
!79 = !DILocation(line: 13, column: 12, scope: !43)
!80 = !DILocation(line: 14, column: 10, scope: !43)
!81 = !DILocation(line: 14, column: 3, scope: !43)
!82 = distinct !DISubprogram(name: "give", scope: !3, file: !3, line: 16, type: !83, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!83 = !DISubroutineType(types: !84)
!84 = !{null, !46, !9}
!85 = !DILocalVariable(name: "pool", arg: 1, scope: !82, file: !3, line: 16, type: !46)
!86 = !DILocation(line: 16, column: 29, scope: !82)
!87 = !DILocalVariable(name: "b", arg: 2, scope: !82, file: !3, line: 16, type: !9)
!88 = !DILocation(line: 16, column: 47, scope: !82)
!89 = !DILocation(line: 17, column: 13, scope: !82)
!90 = !DILocation(line: 17, column: 19, scope: !82)
!91 = !DILocation(line: 17, column: 26, scope: !82)
!92 = !DILocation(line: 17, column: 29, scope: !82)
!93 = !DILocation(line: 17, column: 3, scope: !82)
!94 = !DILocation(line: 17, column: 6, scope: !82)
!95 = !DILocation(line: 17, column: 11, scope: !82)
!96 = !DILocation(line: 18, column: 28, scope: !82)
!97 = !DILocation(line: 18, column: 3, scope: !82)
!98 = !DILocation(line: 18, column: 9, scope: !82)
!99 = !DILocation(line: 18, column: 16, scope: !82)
!100 = !DILocation(line: 18, column: 19, scope: !82)
!101 = !DILocation(line: 18, column: 26, scope: !82)
!102 = !DILocation(line: 19, column: 1, scope: !82)
!103 = distinct !DISubprogram(name: "take_text", scope: !3, file: !3, line: 20, type: !104, scopeLine: 20, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!104 = !DISubroutineType(types: !105)
!105 = !{!7, !46, !6}
!106 = !DILocalVariable(name: "pool", arg: 1, scope: !103, file: !3, line: 20, type: !46)
!107 = !DILocation(line: 20, column: 35, scope: !103)
!108 = !DILocalVariable(name: "order", arg: 2, scope: !103, file: !3, line: 20, type: !6)
!109 = !DILocation(line: 20, column: 45, scope: !103)
!110 = !DILocalVariable(name: "header", scope: !103, file: !3, line: 21, type: !5)
!111 = !DILocation(line: 21, column: 8, scope: !103)
!112 = !DILocation(line: 21, column: 29, scope: !103)
!113 = !DILocation(line: 21, column: 35, scope: !103)
!114 = !DILocation(line: 21, column: 24, scope: !103)
!115 = !DILocation(line: 22, column: 13, scope: !103)
!116 = !DILocation(line: 22, column: 4, scope: !103)
!117 = !DILocation(line: 22, column: 11, scope: !103)
!118 = !DILocation(line: 23, column: 19, scope: !103)
!119 = !DILocation(line: 23, column: 26, scope: !103)
!120 = !DILocation(line: 23, column: 3, scope: !103)
!121 = distinct !DISubprogram(name: "give_text", scope: !3, file: !3, line: 25, type: !122, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!122 = !DISubroutineType(types: !123)
!123 = !{null, !46, !7}
!124 = !DILocalVariable(name: "pool", arg: 1, scope: !121, file: !3, line: 25, type: !46)
!125 = !DILocation(line: 25, column: 34, scope: !121)
!126 = !DILocalVariable(name: "text", arg: 2, scope: !121, file: !3, line: 25, type: !7)
!127 = !DILocation(line: 25, column: 46, scope: !121)
!128 = !DILocalVariable(name: "b", scope: !121, file: !3, line: 26, type: !9)
!129 = !DILocation(line: 26, column: 15, scope: !121)
!130 = !DILocation(line: 26, column: 41, scope: !121)
!131 = !DILocation(line: 26, column: 46, scope: !121)
!132 = !DILocation(line: 27, column: 22, scope: !121)
!133 = !DILocation(line: 27, column: 14, scope: !121)
!134 = !DILocation(line: 27, column: 3, scope: !121)
!135 = !DILocation(line: 27, column: 6, scope: !121)
!136 = !DILocation(line: 27, column: 12, scope: !121)
!137 = !DILocation(line: 28, column: 8, scope: !121)
!138 = !DILocation(line: 28, column: 14, scope: !121)
!139 = !DILocation(line: 28, column: 3, scope: !121)
!140 = !DILocation(line: 29, column: 1, scope: !121)
!141 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 32, type: !142, scopeLine: 32, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!142 = !DISubroutineType(types: !143)
!143 = !{!6}
!144 = !DILocalVariable(name: "number", scope: !141, file: !3, line: 33, type: !9)
!145 = !DILocation(line: 33, column: 15, scope: !141)
!146 = !DILocation(line: 33, column: 24, scope: !141)
!147 = !DILocation(line: 34, column: 15, scope: !141)
!148 = !DILocation(line: 34, column: 3, scope: !141)
!149 = !DILocation(line: 35, column: 10, scope: !141)
!150 = !DILocation(line: 35, column: 8, scope: !141)
!151 = !DILocation(line: 36, column: 10, scope: !141)
!152 = !DILocation(line: 36, column: 3, scope: !141)
!153 = !DILocation(line: 37, column: 12, scope: !141)
!154 = !DILocation(line: 37, column: 17, scope: !141)
!155 = !DILocation(line: 37, column: 37, scope: !141)
!156 = !DILocation(line: 37, column: 3, scope: !141)
!157 = !DILocation(line: 38, column: 20, scope: !141)
!158 = !DILocation(line: 38, column: 3, scope: !141)
!159 = !DILocation(line: 39, column: 12, scope: !141)
!160 = !DILocation(line: 39, column: 28, scope: !141)
!161 = !DILocation(line: 39, column: 3, scope: !141)
!162 = !DILocation(line: 40, column: 1, scope: !141)
