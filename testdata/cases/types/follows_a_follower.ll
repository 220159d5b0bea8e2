; ModuleID = 'testdata/cases/types/follows_a_follower.c'
source_filename = "testdata/cases/types/follows_a_follower.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.shared = type { i32, ptr }
%struct.event = type { i32, i32 }
%struct.chunk = type { ptr, ptr, i64 }

@take.pool = internal global ptr null, align 8, !dbg !0
@head = dso_local global ptr null, align 8, !dbg !28
@table = dso_local global i32 0, align 4, !dbg !36
@__const.add.model = private unnamed_addr constant %struct.shared { i32 1, ptr @table }, align 8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local noalias ptr @take(i64 noundef %0) #0 !dbg !2 {
  %2 = alloca i64, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !47, !DIExpression(), !48)
  %3 = load ptr, ptr @take.pool, align 8, !dbg !49
  %4 = icmp ne ptr %3, null, !dbg !49
  br i1 %4, label %7, label %5, !dbg !51

5:                                                ; preds = %1
  %6 = call noalias ptr @malloc(i64 noundef 65536) #4, !dbg !52
  store ptr %6, ptr @take.pool, align 8, !dbg !53
  br label %7, !dbg !54

7:                                                ; preds = %5, %1
  %8 = load i64, ptr %2, align 8, !dbg !55
  %9 = load ptr, ptr @take.pool, align 8, !dbg !56
  %10 = getelementptr inbounds i8, ptr %9, i64 %8, !dbg !56
  store ptr %10, ptr @take.pool, align 8, !dbg !56
  %11 = load ptr, ptr @take.pool, align 8, !dbg !57
  %12 = load i64, ptr %2, align 8, !dbg !58
  %13 = sub i64 0, %12, !dbg !59
  %14 = getelementptr inbounds i8, ptr %11, i64 %13, !dbg !59
  ret ptr %14, !dbg !60
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !61 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca ptr, align 8
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !65, !DIExpression(), !66)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !67, !DIExpression(), !68)
  %8 = load i32, ptr %4, align 4, !dbg !69
  %9 = mul nsw i32 1024, %8, !dbg !70
  %10 = sext i32 %9 to i64, !dbg !71
  call void @add(i64 noundef %10), !dbg !72
    #dbg_declare(ptr %6, !73, !DIExpression(), !74)
  %11 = load ptr, ptr @head, align 8, !dbg !75
  %12 = getelementptr inbounds i8, ptr %11, i64 24, !dbg !76
  store ptr %12, ptr %6, align 8, !dbg !74
  br label %13, !dbg !77

13:                                               ; preds = %28, %2
  %14 = load ptr, ptr %6, align 8, !dbg !78
  %15 = getelementptr inbounds %struct.event, ptr %14, i32 0, i32 0, !dbg !81
  %16 = load i32, ptr %15, align 4, !dbg !81
  %17 = icmp ne i32 %16, 0, !dbg !82
  br i1 %17, label %18, label %31, !dbg !82

18:                                               ; preds = %13
    #dbg_declare(ptr %7, !83, !DIExpression(), !85)
  %19 = load ptr, ptr %6, align 8, !dbg !86
  %20 = load ptr, ptr %6, align 8, !dbg !87
  %21 = getelementptr inbounds %struct.event, ptr %20, i32 0, i32 0, !dbg !88
  %22 = load i32, ptr %21, align 4, !dbg !88
  %23 = zext i32 %22 to i64, !dbg !89
  %24 = getelementptr inbounds i8, ptr %19, i64 %23, !dbg !89
  store ptr %24, ptr %7, align 8, !dbg !85
  %25 = load ptr, ptr %7, align 8, !dbg !90
  %26 = getelementptr inbounds %struct.shared, ptr %25, i32 0, i32 1, !dbg !91
  %27 = load ptr, ptr %26, align 8, !dbg !91
  call void @MAYALIAS(ptr noundef %27, ptr noundef @table) #5, !dbg !92
  br label %31, !dbg !93

28:                                               ; No predecessors!
  %29 = load ptr, ptr %6, align 8, !dbg !94
  %30 = getelementptr inbounds %struct.event, ptr %29, i32 1, !dbg !94
  store ptr %30, ptr %6, align 8, !dbg !94
  br label %13, !dbg !95, !llvm.loop !96

31:                                               ; preds = %18, %13
  %32 = load i32, ptr %3, align 4, !dbg !99
  ret i32 %32, !dbg !99
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @add(i64 noundef %0) #0 !dbg !100 {
  %2 = alloca i64, align 8
  %3 = alloca ptr, align 8
  %4 = alloca %struct.shared, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !103, !DIExpression(), !104)
    #dbg_declare(ptr %3, !105, !DIExpression(), !106)
  %7 = load i64, ptr %2, align 8, !dbg !107
  %8 = call noalias ptr @take(i64 noundef %7), !dbg !108
  store ptr %8, ptr %3, align 8, !dbg !106
  %9 = load ptr, ptr %3, align 8, !dbg !109
  store ptr %9, ptr @head, align 8, !dbg !110
    #dbg_declare(ptr %4, !111, !DIExpression(), !112)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %4, ptr align 8 @__const.add.model, i64 16, i1 false), !dbg !112
    #dbg_declare(ptr %5, !113, !DIExpression(), !114)
    #dbg_declare(ptr %6, !115, !DIExpression(), !116)
  %10 = load ptr, ptr @head, align 8, !dbg !117
  %11 = getelementptr inbounds i8, ptr %10, i64 24, !dbg !118
  store ptr %11, ptr %6, align 8, !dbg !116
  %12 = load i64, ptr %2, align 8, !dbg !119
  %13 = sub i64 %12, 24, !dbg !120
  %14 = sub i64 %13, 16, !dbg !121
  %15 = trunc i64 %14 to i32, !dbg !119
  %16 = load ptr, ptr %6, align 8, !dbg !122
  %17 = getelementptr inbounds %struct.event, ptr %16, i32 0, i32 0, !dbg !123
  store i32 %15, ptr %17, align 4, !dbg !124
  %18 = load ptr, ptr %6, align 8, !dbg !125
  %19 = load ptr, ptr %6, align 8, !dbg !126
  %20 = getelementptr inbounds %struct.event, ptr %19, i32 0, i32 0, !dbg !127
  %21 = load i32, ptr %20, align 4, !dbg !127
  %22 = zext i32 %21 to i64, !dbg !128
  %23 = getelementptr inbounds i8, ptr %18, i64 %22, !dbg !128
  store ptr %23, ptr %5, align 8, !dbg !129
  %24 = load ptr, ptr %5, align 8, !dbg !130
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %24, ptr align 8 %4, i64 16, i1 false), !dbg !131
  %25 = load ptr, ptr %5, align 8, !dbg !132
  %26 = load ptr, ptr @head, align 8, !dbg !133
  %27 = getelementptr inbounds %struct.chunk, ptr %26, i32 0, i32 1, !dbg !134
  store ptr %25, ptr %27, align 8, !dbg !135
  ret void, !dbg !136
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #4 = { nounwind allocsize(0) }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!10}
!llvm.module.flags = !{!39, !40, !41, !42, !43, !44, !45}
!llvm.ident = !{!46}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "pool", scope: !2, file: !3, line: 25, type: !19, isLocal: true, isDefinition: true)
!2 = distinct !DISubprogram(name: "take", scope: !3, file: !3, line: 24, type: !4, scopeLine: 24, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !10, retainedNodes: !38)
!3 = !DIFile(filename: "testdata/cases/types/follows_a_follower.c", directory: ".", checksumkind: CSK_MD5, checksum: "3305ccf4e0779afc0f5339483c71345c")
!4 = !DISubroutineType(types: !5)
!5 = !{!6, !7}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!7 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !8, line: 18, baseType: !9)
!8 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!9 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!10 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !11, globals: !27, splitDebugInlining: false, nameTableKind: None)
!11 = !{!12, !19, !21}
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "event", file: !3, line: 16, size: 64, elements: !14)
!14 = !{!15, !17}
!15 = !DIDerivedType(tag: DW_TAG_member, name: "distance", scope: !13, file: !3, line: 17, baseType: !16, size: 32)
!16 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "row", scope: !13, file: !3, line: 18, baseType: !18, size: 32, offset: 32)
!18 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64)
!22 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "shared", file: !3, line: 11, size: 128, elements: !23)
!23 = !{!24, !25}
!24 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !22, file: !3, line: 12, baseType: !18, size: 32)
!25 = !DIDerivedType(tag: DW_TAG_member, name: "table", scope: !22, file: !3, line: 13, baseType: !26, size: 64, offset: 64)
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!27 = !{!0, !28, !36}
!28 = !DIGlobalVariableExpression(var: !29, expr: !DIExpression())
!29 = distinct !DIGlobalVariable(name: "head", scope: !10, file: !3, line: 21, type: !30, isLocal: false, isDefinition: true)
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !31, size: 64)
!31 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "chunk", file: !3, line: 5, size: 192, elements: !32)
!32 = !{!33, !34, !35}
!33 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !31, file: !3, line: 6, baseType: !30, size: 64)
!34 = !DIDerivedType(tag: DW_TAG_member, name: "last", scope: !31, file: !3, line: 7, baseType: !19, size: 64, offset: 64)
!35 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !31, file: !3, line: 8, baseType: !7, size: 64, offset: 128)
!36 = !DIGlobalVariableExpression(var: !37, expr: !DIExpression())
!37 = distinct !DIGlobalVariable(name: "table", scope: !10, file: !3, line: 22, type: !18, isLocal: false, isDefinition: true)
!38 = !{}
!39 = !{i32 7, !"Dwarf Version", i32 5}
!40 = !{i32 2, !"Debug Info Version", i32 3}
!41 = !{i32 1, !"wchar_size", i32 4}
!42 = !{i32 8, !"PIC Level", i32 2}
!43 = !{i32 7, !"PIE Level", i32 2}
!44 = !{i32 7, !"uwtable", i32 2}
!45 = !{i32 7, !"frame-pointer", i32 2}
!46 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!47 = !DILocalVariable(name: "size", arg: 1, scope: !2, file: !3, line: 24, type: !7)
!48 = !DILocation(line: 24, column: 43, scope: !2)
!49 = !DILocation(line: 26, column: 7, scope: !50)
!50 = distinct !DILexicalBlock(scope: !2, file: !3, line: 26, column: 6)
!51 = !DILocation(line: 26, column: 6, scope: !2)
!52 = !DILocation(line: 27, column: 10, scope: !50)
!53 = !DILocation(line: 27, column: 8, scope: !50)
!54 = !DILocation(line: 27, column: 3, scope: !50)
!55 = !DILocation(line: 28, column: 10, scope: !2)
!56 = !DILocation(line: 28, column: 7, scope: !2)
!57 = !DILocation(line: 29, column: 9, scope: !2)
!58 = !DILocation(line: 29, column: 16, scope: !2)
!59 = !DILocation(line: 29, column: 14, scope: !2)
!60 = !DILocation(line: 29, column: 2, scope: !2)
!61 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 43, type: !62, scopeLine: 43, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !10, retainedNodes: !38)
!62 = !DISubroutineType(types: !63)
!63 = !{!18, !18, !64}
!64 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!65 = !DILocalVariable(name: "argc", arg: 1, scope: !61, file: !3, line: 43, type: !18)
!66 = !DILocation(line: 43, column: 14, scope: !61)
!67 = !DILocalVariable(name: "argv", arg: 2, scope: !61, file: !3, line: 43, type: !64)
!68 = !DILocation(line: 43, column: 27, scope: !61)
!69 = !DILocation(line: 44, column: 13, scope: !61)
!70 = !DILocation(line: 44, column: 11, scope: !61)
!71 = !DILocation(line: 44, column: 6, scope: !61)
!72 = !DILocation(line: 44, column: 2, scope: !61)
!73 = !DILocalVariable(name: "e", scope: !61, file: !3, line: 45, type: !12)
!74 = !DILocation(line: 45, column: 16, scope: !61)
!75 = !DILocation(line: 45, column: 45, scope: !61)
!76 = !DILocation(line: 45, column: 50, scope: !61)
!77 = !DILocation(line: 46, column: 2, scope: !61)
!78 = !DILocation(line: 46, column: 9, scope: !79)
!79 = distinct !DILexicalBlock(scope: !80, file: !3, line: 46, column: 2)
!80 = distinct !DILexicalBlock(scope: !61, file: !3, line: 46, column: 2)
!81 = !DILocation(line: 46, column: 12, scope: !79)
!82 = !DILocation(line: 46, column: 2, scope: !80)
!83 = !DILocalVariable(name: "s", scope: !84, file: !3, line: 47, type: !21)
!84 = distinct !DILexicalBlock(scope: !79, file: !3, line: 46, column: 27)
!85 = !DILocation(line: 47, column: 18, scope: !84)
!86 = !DILocation(line: 47, column: 48, scope: !84)
!87 = !DILocation(line: 47, column: 52, scope: !84)
!88 = !DILocation(line: 47, column: 55, scope: !84)
!89 = !DILocation(line: 47, column: 50, scope: !84)
!90 = !DILocation(line: 48, column: 12, scope: !84)
!91 = !DILocation(line: 48, column: 15, scope: !84)
!92 = !DILocation(line: 48, column: 3, scope: !84)
!93 = !DILocation(line: 49, column: 3, scope: !84)
!94 = !DILocation(line: 46, column: 23, scope: !79)
!95 = !DILocation(line: 46, column: 2, scope: !79)
!96 = distinct !{!96, !82, !97, !98}
!97 = !DILocation(line: 50, column: 2, scope: !80)
!98 = !{!"llvm.loop.mustprogress"}
!99 = !DILocation(line: 51, column: 1, scope: !61)
!100 = distinct !DISubprogram(name: "add", scope: !3, file: !3, line: 32, type: !101, scopeLine: 32, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !10, retainedNodes: !38)
!101 = !DISubroutineType(types: !102)
!102 = !{null, !7}
!103 = !DILocalVariable(name: "size", arg: 1, scope: !100, file: !3, line: 32, type: !7)
!104 = !DILocation(line: 32, column: 24, scope: !100)
!105 = !DILocalVariable(name: "chunk", scope: !100, file: !3, line: 33, type: !30)
!106 = !DILocation(line: 33, column: 16, scope: !100)
!107 = !DILocation(line: 33, column: 29, scope: !100)
!108 = !DILocation(line: 33, column: 24, scope: !100)
!109 = !DILocation(line: 34, column: 9, scope: !100)
!110 = !DILocation(line: 34, column: 7, scope: !100)
!111 = !DILocalVariable(name: "model", scope: !100, file: !3, line: 35, type: !22)
!112 = !DILocation(line: 35, column: 16, scope: !100)
!113 = !DILocalVariable(name: "s", scope: !100, file: !3, line: 35, type: !21)
!114 = !DILocation(line: 35, column: 38, scope: !100)
!115 = !DILocalVariable(name: "e", scope: !100, file: !3, line: 36, type: !12)
!116 = !DILocation(line: 36, column: 16, scope: !100)
!117 = !DILocation(line: 36, column: 45, scope: !100)
!118 = !DILocation(line: 36, column: 50, scope: !100)
!119 = !DILocation(line: 37, column: 16, scope: !100)
!120 = !DILocation(line: 37, column: 21, scope: !100)
!121 = !DILocation(line: 37, column: 36, scope: !100)
!122 = !DILocation(line: 37, column: 2, scope: !100)
!123 = !DILocation(line: 37, column: 5, scope: !100)
!124 = !DILocation(line: 37, column: 14, scope: !100)
!125 = !DILocation(line: 38, column: 32, scope: !100)
!126 = !DILocation(line: 38, column: 36, scope: !100)
!127 = !DILocation(line: 38, column: 39, scope: !100)
!128 = !DILocation(line: 38, column: 34, scope: !100)
!129 = !DILocation(line: 38, column: 4, scope: !100)
!130 = !DILocation(line: 39, column: 3, scope: !100)
!131 = !DILocation(line: 39, column: 7, scope: !100)
!132 = !DILocation(line: 40, column: 23, scope: !100)
!133 = !DILocation(line: 40, column: 2, scope: !100)
!134 = !DILocation(line: 40, column: 8, scope: !100)
!135 = !DILocation(line: 40, column: 13, scope: !100)
!136 = !DILocation(line: 41, column: 1, scope: !100)
