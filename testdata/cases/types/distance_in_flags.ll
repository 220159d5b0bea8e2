; ModuleID = 'testdata/cases/types/distance_in_flags.c'
source_filename = "testdata/cases/types/distance_in_flags.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.event = type { i32, [6 x i16] }
%struct.shared = type { i32, ptr }
%struct.chunk = type { ptr, ptr, ptr, ptr }

@__const.main.event = private unnamed_addr constant %struct.event { i32 0, [6 x i16] [i16 1, i16 0, i16 0, i16 0, i16 0, i16 0] }, align 4
@table = dso_local global i32 0, align 4, !dbg !0
@__const.main.shared = private unnamed_addr constant %struct.shared { i32 1, ptr @table }, align 8
@head = dso_local global ptr null, align 8, !dbg !25

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !42 {
  %1 = alloca i32, align 4
  %2 = alloca %struct.event, align 4
  %3 = alloca %struct.shared, align 8
  %4 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !46, !DIExpression(), !47)
  call void @llvm.memcpy.p0.p0.i64(ptr align 4 %2, ptr align 4 @__const.main.event, i64 16, i1 false), !dbg !47
    #dbg_declare(ptr %3, !48, !DIExpression(), !49)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %3, ptr align 8 @__const.main.shared, i64 16, i1 false), !dbg !49
  call void @add(ptr noundef %2, ptr noundef %3), !dbg !50
    #dbg_declare(ptr %4, !51, !DIExpression(), !53)
  %5 = load ptr, ptr @head, align 8, !dbg !54
  %6 = getelementptr inbounds i8, ptr %5, i64 32, !dbg !55
  store ptr %6, ptr %4, align 8, !dbg !53
  br label %7, !dbg !56

7:                                                ; preds = %15, %0
  %8 = load ptr, ptr %4, align 8, !dbg !57
  %9 = load ptr, ptr @head, align 8, !dbg !59
  %10 = getelementptr inbounds %struct.chunk, ptr %9, i32 0, i32 1, !dbg !60
  %11 = load ptr, ptr %10, align 8, !dbg !60
  %12 = icmp ult ptr %8, %11, !dbg !61
  br i1 %12, label %13, label %18, !dbg !62

13:                                               ; preds = %7
  %14 = load ptr, ptr %4, align 8, !dbg !63
  call void @fire(ptr noundef %14), !dbg !64
  br label %15, !dbg !64

15:                                               ; preds = %13
  %16 = load ptr, ptr %4, align 8, !dbg !65
  %17 = getelementptr inbounds %struct.event, ptr %16, i32 1, !dbg !65
  store ptr %17, ptr %4, align 8, !dbg !65
  br label %7, !dbg !66, !llvm.loop !67

18:                                               ; preds = %7
  %19 = load i32, ptr %1, align 4, !dbg !70
  ret i32 %19, !dbg !70
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal void @add(ptr noundef %0, ptr noundef %1) #0 !dbg !71 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca i64, align 8
  %6 = alloca ptr, align 8
  %7 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !74, !DIExpression(), !75)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !76, !DIExpression(), !77)
  %8 = load ptr, ptr @head, align 8, !dbg !78
  %9 = icmp ne ptr %8, null, !dbg !78
  br i1 %9, label %31, label %10, !dbg !80

10:                                               ; preds = %2
    #dbg_declare(ptr %5, !81, !DIExpression(), !86)
  %11 = load ptr, ptr %3, align 8, !dbg !87
  %12 = getelementptr inbounds %struct.event, ptr %11, i32 0, i32 1, !dbg !88
  %13 = getelementptr inbounds [6 x i16], ptr %12, i64 0, i64 0, !dbg !87
  %14 = load i16, ptr %13, align 4, !dbg !87
  %15 = sext i16 %14 to i32, !dbg !87
  %16 = mul nsw i32 1024, %15, !dbg !89
  %17 = sext i32 %16 to i64, !dbg !90
  store i64 %17, ptr %5, align 8, !dbg !86
  %18 = load i64, ptr %5, align 8, !dbg !91
  %19 = call noalias ptr @malloc(i64 noundef %18) #4, !dbg !92
  store ptr %19, ptr @head, align 8, !dbg !93
  %20 = load ptr, ptr @head, align 8, !dbg !94
  %21 = getelementptr inbounds i8, ptr %20, i64 32, !dbg !95
  %22 = load ptr, ptr @head, align 8, !dbg !96
  %23 = getelementptr inbounds %struct.chunk, ptr %22, i32 0, i32 1, !dbg !97
  store ptr %21, ptr %23, align 8, !dbg !98
  %24 = load ptr, ptr @head, align 8, !dbg !99
  %25 = load i64, ptr %5, align 8, !dbg !100
  %26 = getelementptr inbounds i8, ptr %24, i64 %25, !dbg !101
  %27 = load ptr, ptr @head, align 8, !dbg !102
  %28 = getelementptr inbounds %struct.chunk, ptr %27, i32 0, i32 2, !dbg !103
  store ptr %26, ptr %28, align 8, !dbg !104
  %29 = load ptr, ptr @head, align 8, !dbg !105
  %30 = getelementptr inbounds %struct.chunk, ptr %29, i32 0, i32 3, !dbg !106
  store ptr %26, ptr %30, align 8, !dbg !107
  br label %31, !dbg !108

31:                                               ; preds = %10, %2
    #dbg_declare(ptr %6, !109, !DIExpression(), !110)
  %32 = load ptr, ptr @head, align 8, !dbg !111
  %33 = getelementptr inbounds %struct.chunk, ptr %32, i32 0, i32 3, !dbg !112
  %34 = load ptr, ptr %33, align 8, !dbg !112
  %35 = getelementptr inbounds %struct.shared, ptr %34, i64 -1, !dbg !113
  store ptr %35, ptr %6, align 8, !dbg !110
  %36 = load ptr, ptr %6, align 8, !dbg !114
  %37 = load ptr, ptr %4, align 8, !dbg !115
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %36, ptr align 8 %37, i64 16, i1 false), !dbg !116
  %38 = load ptr, ptr %6, align 8, !dbg !117
  %39 = load ptr, ptr @head, align 8, !dbg !118
  %40 = getelementptr inbounds %struct.chunk, ptr %39, i32 0, i32 2, !dbg !119
  store ptr %38, ptr %40, align 8, !dbg !120
    #dbg_declare(ptr %7, !121, !DIExpression(), !122)
  %41 = load ptr, ptr @head, align 8, !dbg !123
  %42 = getelementptr inbounds %struct.chunk, ptr %41, i32 0, i32 1, !dbg !124
  %43 = load ptr, ptr %42, align 8, !dbg !124
  store ptr %43, ptr %7, align 8, !dbg !122
  %44 = load ptr, ptr %7, align 8, !dbg !125
  %45 = load ptr, ptr %3, align 8, !dbg !126
  call void @llvm.memcpy.p0.p0.i64(ptr align 4 %44, ptr align 4 %45, i64 16, i1 false), !dbg !127
  %46 = load ptr, ptr %6, align 8, !dbg !128
  %47 = load ptr, ptr %7, align 8, !dbg !129
  %48 = ptrtoint ptr %46 to i64, !dbg !130
  %49 = ptrtoint ptr %47 to i64, !dbg !130
  %50 = sub i64 %48, %49, !dbg !130
  %51 = load ptr, ptr %7, align 8, !dbg !131
  %52 = getelementptr inbounds %struct.event, ptr %51, i32 0, i32 0, !dbg !132
  %53 = load i32, ptr %52, align 4, !dbg !133
  %54 = zext i32 %53 to i64, !dbg !133
  %55 = or i64 %54, %50, !dbg !133
  %56 = trunc i64 %55 to i32, !dbg !133
  store i32 %56, ptr %52, align 4, !dbg !133
  %57 = load ptr, ptr @head, align 8, !dbg !134
  %58 = getelementptr inbounds %struct.chunk, ptr %57, i32 0, i32 1, !dbg !135
  %59 = load ptr, ptr %58, align 8, !dbg !136
  %60 = getelementptr inbounds i8, ptr %59, i64 16, !dbg !136
  store ptr %60, ptr %58, align 8, !dbg !136
  ret void, !dbg !137
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @fire(ptr noundef %0) #0 !dbg !138 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !141, !DIExpression(), !142)
    #dbg_declare(ptr %3, !143, !DIExpression(), !144)
  %4 = load ptr, ptr %2, align 8, !dbg !145
  %5 = load ptr, ptr %2, align 8, !dbg !146
  %6 = getelementptr inbounds %struct.event, ptr %5, i32 0, i32 0, !dbg !147
  %7 = load i32, ptr %6, align 4, !dbg !147
  %8 = and i32 %7, 134217727, !dbg !148
  %9 = zext i32 %8 to i64, !dbg !149
  %10 = getelementptr inbounds i8, ptr %4, i64 %9, !dbg !149
  store ptr %10, ptr %3, align 8, !dbg !144
  %11 = load ptr, ptr %3, align 8, !dbg !150
  %12 = getelementptr inbounds %struct.shared, ptr %11, i32 0, i32 1, !dbg !151
  %13 = load ptr, ptr %12, align 8, !dbg !151
  call void @MAYALIAS(ptr noundef %13, ptr noundef @table) #5, !dbg !152
  ret void, !dbg !153
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind allocsize(0) }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!34, !35, !36, !37, !38, !39, !40}
!llvm.ident = !{!41}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 23, type: !21, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !24, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/distance_in_flags.c", directory: ".", checksumkind: CSK_MD5, checksum: "13da495f589570ed5165a236d4e07883")
!4 = !{!5, !15, !17}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "event", file: !3, line: 17, size: 128, elements: !7)
!7 = !{!8, !10}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "flags", scope: !6, file: !3, line: 18, baseType: !9, size: 32)
!9 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!10 = !DIDerivedType(tag: DW_TAG_member, name: "row", scope: !6, file: !3, line: 19, baseType: !11, size: 96, offset: 32)
!11 = !DICompositeType(tag: DW_TAG_array_type, baseType: !12, size: 96, elements: !13)
!12 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!13 = !{!14}
!14 = !DISubrange(count: 6)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "shared", file: !3, line: 12, size: 128, elements: !19)
!19 = !{!20, !22}
!20 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !18, file: !3, line: 13, baseType: !21, size: 32)
!21 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!22 = !DIDerivedType(tag: DW_TAG_member, name: "table", scope: !18, file: !3, line: 14, baseType: !23, size: 64, offset: 64)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!24 = !{!25, !0}
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "head", scope: !2, file: !3, line: 22, type: !27, isLocal: false, isDefinition: true)
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !28, size: 64)
!28 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "chunk", file: !3, line: 7, size: 256, elements: !29)
!29 = !{!30, !31, !32, !33}
!30 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !28, file: !3, line: 8, baseType: !27, size: 64)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "free", scope: !28, file: !3, line: 9, baseType: !15, size: 64, offset: 64)
!32 = !DIDerivedType(tag: DW_TAG_member, name: "end_free", scope: !28, file: !3, line: 9, baseType: !15, size: 64, offset: 128)
!33 = !DIDerivedType(tag: DW_TAG_member, name: "end", scope: !28, file: !3, line: 9, baseType: !15, size: 64, offset: 192)
!34 = !{i32 7, !"Dwarf Version", i32 5}
!35 = !{i32 2, !"Debug Info Version", i32 3}
!36 = !{i32 1, !"wchar_size", i32 4}
!37 = !{i32 8, !"PIC Level", i32 2}
!38 = !{i32 7, !"PIE Level", i32 2}
!39 = !{i32 7, !"uwtable", i32 2}
!40 = !{i32 7, !"frame-pointer", i32 2}
!41 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!42 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 46, type: !43, scopeLine: 46, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !45)
!43 = !DISubroutineType(types: !44)
!44 = !{!21}
!45 = !{}
!46 = !DILocalVariable(name: "event", scope: !42, file: !3, line: 47, type: !6)
!47 = !DILocation(line: 47, column: 15, scope: !42)
!48 = !DILocalVariable(name: "shared", scope: !42, file: !3, line: 48, type: !18)
!49 = !DILocation(line: 48, column: 16, scope: !42)
!50 = !DILocation(line: 49, column: 2, scope: !42)
!51 = !DILocalVariable(name: "e", scope: !52, file: !3, line: 50, type: !5)
!52 = distinct !DILexicalBlock(scope: !42, file: !3, line: 50, column: 2)
!53 = !DILocation(line: 50, column: 21, scope: !52)
!54 = !DILocation(line: 50, column: 50, scope: !52)
!55 = !DILocation(line: 50, column: 55, scope: !52)
!56 = !DILocation(line: 50, column: 7, scope: !52)
!57 = !DILocation(line: 50, column: 80, scope: !58)
!58 = distinct !DILexicalBlock(scope: !52, file: !3, line: 50, column: 2)
!59 = !DILocation(line: 50, column: 84, scope: !58)
!60 = !DILocation(line: 50, column: 90, scope: !58)
!61 = !DILocation(line: 50, column: 82, scope: !58)
!62 = !DILocation(line: 50, column: 2, scope: !52)
!63 = !DILocation(line: 51, column: 8, scope: !58)
!64 = !DILocation(line: 51, column: 3, scope: !58)
!65 = !DILocation(line: 50, column: 97, scope: !58)
!66 = !DILocation(line: 50, column: 2, scope: !58)
!67 = distinct !{!67, !62, !68, !69}
!68 = !DILocation(line: 51, column: 9, scope: !52)
!69 = !{!"llvm.loop.mustprogress"}
!70 = !DILocation(line: 52, column: 1, scope: !42)
!71 = distinct !DISubprogram(name: "add", scope: !3, file: !3, line: 25, type: !72, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !45)
!72 = !DISubroutineType(types: !73)
!73 = !{null, !5, !17}
!74 = !DILocalVariable(name: "event", arg: 1, scope: !71, file: !3, line: 25, type: !5)
!75 = !DILocation(line: 25, column: 31, scope: !71)
!76 = !DILocalVariable(name: "shared", arg: 2, scope: !71, file: !3, line: 25, type: !17)
!77 = !DILocation(line: 25, column: 53, scope: !71)
!78 = !DILocation(line: 26, column: 7, scope: !79)
!79 = distinct !DILexicalBlock(scope: !71, file: !3, line: 26, column: 6)
!80 = !DILocation(line: 26, column: 6, scope: !71)
!81 = !DILocalVariable(name: "size", scope: !82, file: !3, line: 27, type: !83)
!82 = distinct !DILexicalBlock(scope: !79, file: !3, line: 26, column: 13)
!83 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !84, line: 18, baseType: !85)
!84 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!85 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!86 = !DILocation(line: 27, column: 10, scope: !82)
!87 = !DILocation(line: 27, column: 24, scope: !82)
!88 = !DILocation(line: 27, column: 31, scope: !82)
!89 = !DILocation(line: 27, column: 22, scope: !82)
!90 = !DILocation(line: 27, column: 17, scope: !82)
!91 = !DILocation(line: 28, column: 17, scope: !82)
!92 = !DILocation(line: 28, column: 10, scope: !82)
!93 = !DILocation(line: 28, column: 8, scope: !82)
!94 = !DILocation(line: 29, column: 24, scope: !82)
!95 = !DILocation(line: 29, column: 29, scope: !82)
!96 = !DILocation(line: 29, column: 3, scope: !82)
!97 = !DILocation(line: 29, column: 9, scope: !82)
!98 = !DILocation(line: 29, column: 14, scope: !82)
!99 = !DILocation(line: 30, column: 40, scope: !82)
!100 = !DILocation(line: 30, column: 47, scope: !82)
!101 = !DILocation(line: 30, column: 45, scope: !82)
!102 = !DILocation(line: 30, column: 15, scope: !82)
!103 = !DILocation(line: 30, column: 21, scope: !82)
!104 = !DILocation(line: 30, column: 30, scope: !82)
!105 = !DILocation(line: 30, column: 3, scope: !82)
!106 = !DILocation(line: 30, column: 9, scope: !82)
!107 = !DILocation(line: 30, column: 13, scope: !82)
!108 = !DILocation(line: 31, column: 2, scope: !82)
!109 = !DILocalVariable(name: "s", scope: !71, file: !3, line: 32, type: !17)
!110 = !DILocation(line: 32, column: 17, scope: !71)
!111 = !DILocation(line: 32, column: 38, scope: !71)
!112 = !DILocation(line: 32, column: 44, scope: !71)
!113 = !DILocation(line: 32, column: 48, scope: !71)
!114 = !DILocation(line: 33, column: 3, scope: !71)
!115 = !DILocation(line: 33, column: 8, scope: !71)
!116 = !DILocation(line: 33, column: 7, scope: !71)
!117 = !DILocation(line: 34, column: 27, scope: !71)
!118 = !DILocation(line: 34, column: 2, scope: !71)
!119 = !DILocation(line: 34, column: 8, scope: !71)
!120 = !DILocation(line: 34, column: 17, scope: !71)
!121 = !DILocalVariable(name: "e", scope: !71, file: !3, line: 35, type: !5)
!122 = !DILocation(line: 35, column: 16, scope: !71)
!123 = !DILocation(line: 35, column: 36, scope: !71)
!124 = !DILocation(line: 35, column: 42, scope: !71)
!125 = !DILocation(line: 36, column: 9, scope: !71)
!126 = !DILocation(line: 36, column: 12, scope: !71)
!127 = !DILocation(line: 36, column: 2, scope: !71)
!128 = !DILocation(line: 37, column: 22, scope: !71)
!129 = !DILocation(line: 37, column: 34, scope: !71)
!130 = !DILocation(line: 37, column: 24, scope: !71)
!131 = !DILocation(line: 37, column: 2, scope: !71)
!132 = !DILocation(line: 37, column: 5, scope: !71)
!133 = !DILocation(line: 37, column: 11, scope: !71)
!134 = !DILocation(line: 38, column: 2, scope: !71)
!135 = !DILocation(line: 38, column: 8, scope: !71)
!136 = !DILocation(line: 38, column: 13, scope: !71)
!137 = !DILocation(line: 39, column: 1, scope: !71)
!138 = distinct !DISubprogram(name: "fire", scope: !3, file: !3, line: 41, type: !139, scopeLine: 41, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !45)
!139 = !DISubroutineType(types: !140)
!140 = !{null, !5}
!141 = !DILocalVariable(name: "e", arg: 1, scope: !138, file: !3, line: 41, type: !5)
!142 = !DILocation(line: 41, column: 32, scope: !138)
!143 = !DILocalVariable(name: "s", scope: !138, file: !3, line: 42, type: !17)
!144 = !DILocation(line: 42, column: 17, scope: !138)
!145 = !DILocation(line: 42, column: 47, scope: !138)
!146 = !DILocation(line: 42, column: 52, scope: !138)
!147 = !DILocation(line: 42, column: 55, scope: !138)
!148 = !DILocation(line: 42, column: 61, scope: !138)
!149 = !DILocation(line: 42, column: 49, scope: !138)
!150 = !DILocation(line: 43, column: 11, scope: !138)
!151 = !DILocation(line: 43, column: 14, scope: !138)
!152 = !DILocation(line: 43, column: 2, scope: !138)
!153 = !DILocation(line: 44, column: 1, scope: !138)
