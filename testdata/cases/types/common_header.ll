; ModuleID = 'testdata/cases/types/common_header.c'
source_filename = "testdata/cases/types/common_header.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.object = type { ptr, i8 }
%struct.table = type { ptr, i8, ptr, ptr }
%struct.text = type { ptr, i8, ptr }

@all = dso_local global ptr null, align 8, !dbg !0
@slots = dso_local global [4 x i32] zeroinitializer, align 16, !dbg !35
@.str = private unnamed_addr constant [2 x i8] c"s\00", align 1, !dbg !30

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @create(i32 noundef %0, i64 noundef %1) #0 !dbg !48 {
  %3 = alloca i32, align 4
  %4 = alloca i64, align 8
  %5 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !55, !DIExpression(), !56)
  store i64 %1, ptr %4, align 8
    #dbg_declare(ptr %4, !57, !DIExpression(), !58)
    #dbg_declare(ptr %5, !59, !DIExpression(), !60)
  %6 = load i64, ptr %4, align 8, !dbg !61
  %7 = call noalias ptr @calloc(i64 noundef 1, i64 noundef %6) #3, !dbg !62
  store ptr %7, ptr %5, align 8, !dbg !60
  %8 = load i32, ptr %3, align 4, !dbg !63
  %9 = trunc i32 %8 to i8, !dbg !63
  %10 = load ptr, ptr %5, align 8, !dbg !64
  %11 = getelementptr inbounds %struct.object, ptr %10, i32 0, i32 1, !dbg !65
  store i8 %9, ptr %11, align 8, !dbg !66
  %12 = load ptr, ptr @all, align 8, !dbg !67
  %13 = load ptr, ptr %5, align 8, !dbg !68
  %14 = getelementptr inbounds %struct.object, ptr %13, i32 0, i32 0, !dbg !69
  store ptr %12, ptr %14, align 8, !dbg !70
  %15 = load ptr, ptr %5, align 8, !dbg !71
  store ptr %15, ptr @all, align 8, !dbg !72
  ret ptr %15, !dbg !73
}

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !74 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !77, !DIExpression(), !78)
  %5 = call ptr @create(i32 noundef 1, i64 noundef 32), !dbg !79
  store ptr %5, ptr %2, align 8, !dbg !78
    #dbg_declare(ptr %3, !80, !DIExpression(), !81)
  %6 = call ptr @create(i32 noundef 2, i64 noundef 24), !dbg !82
  store ptr %6, ptr %3, align 8, !dbg !81
  %7 = load ptr, ptr %2, align 8, !dbg !83
  %8 = getelementptr inbounds %struct.table, ptr %7, i32 0, i32 3, !dbg !84
  store ptr @slots, ptr %8, align 8, !dbg !85
  %9 = load ptr, ptr %3, align 8, !dbg !86
  %10 = getelementptr inbounds %struct.text, ptr %9, i32 0, i32 2, !dbg !87
  store ptr @.str, ptr %10, align 8, !dbg !88
  %11 = load ptr, ptr %3, align 8, !dbg !89
  %12 = getelementptr inbounds %struct.text, ptr %11, i32 0, i32 0, !dbg !90
  %13 = load ptr, ptr %12, align 8, !dbg !90
  %14 = load ptr, ptr %2, align 8, !dbg !91
  call void @MAYALIAS(ptr noundef %13, ptr noundef %14) #4, !dbg !92
    #dbg_declare(ptr %4, !93, !DIExpression(), !95)
  %15 = load ptr, ptr @all, align 8, !dbg !96
  store ptr %15, ptr %4, align 8, !dbg !95
  br label %16, !dbg !97

16:                                               ; preds = %30, %0
  %17 = load ptr, ptr %4, align 8, !dbg !98
  %18 = icmp ne ptr %17, null, !dbg !100
  br i1 %18, label %19, label %34, !dbg !100

19:                                               ; preds = %16
  %20 = load ptr, ptr %4, align 8, !dbg !101
  %21 = getelementptr inbounds %struct.object, ptr %20, i32 0, i32 1, !dbg !103
  %22 = load i8, ptr %21, align 8, !dbg !103
  %23 = zext i8 %22 to i32, !dbg !101
  %24 = icmp eq i32 %23, 1, !dbg !104
  br i1 %24, label %25, label %29, !dbg !105

25:                                               ; preds = %19
  %26 = load ptr, ptr %4, align 8, !dbg !106
  %27 = getelementptr inbounds %struct.table, ptr %26, i32 0, i32 3, !dbg !107
  %28 = load ptr, ptr %27, align 8, !dbg !107
  call void @MAYALIAS(ptr noundef %28, ptr noundef @slots) #4, !dbg !108
  br label %29, !dbg !108

29:                                               ; preds = %25, %19
  br label %30, !dbg !109

30:                                               ; preds = %29
  %31 = load ptr, ptr %4, align 8, !dbg !110
  %32 = getelementptr inbounds %struct.object, ptr %31, i32 0, i32 0, !dbg !111
  %33 = load ptr, ptr %32, align 8, !dbg !111
  store ptr %33, ptr %4, align 8, !dbg !112
  br label %16, !dbg !113, !llvm.loop !114

34:                                               ; preds = %16
  %35 = load i32, ptr %1, align 4, !dbg !117
  ret i32 %35, !dbg !117
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0,1) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!40, !41, !42, !43, !44, !45, !46}
!llvm.ident = !{!47}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "all", scope: !2, file: !3, line: 8, type: !9, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !29, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/common_header.c", directory: ".", checksumkind: CSK_MD5, checksum: "2e79370ea6f2c93f4fbc6a19ccfe0d2d")
!4 = !{!5, !20}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "table", file: !3, line: 7, size: 256, elements: !7)
!7 = !{!8, !15, !16, !17}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !6, file: !3, line: 7, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "object", file: !3, line: 5, size: 128, elements: !11)
!11 = !{!12, !13}
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !10, file: !3, line: 5, baseType: !9, size: 64)
!13 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !10, file: !3, line: 5, baseType: !14, size: 8, offset: 64)
!14 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!15 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !6, file: !3, line: 7, baseType: !14, size: 8, offset: 64)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "meta", scope: !6, file: !3, line: 7, baseType: !5, size: 64, offset: 128)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "slots", scope: !6, file: !3, line: 7, baseType: !18, size: 64, offset: 192)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!19 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!21 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "text", file: !3, line: 6, size: 192, elements: !22)
!22 = !{!23, !24, !25}
!23 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !21, file: !3, line: 6, baseType: !9, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !21, file: !3, line: 6, baseType: !14, size: 8, offset: 64)
!25 = !DIDerivedType(tag: DW_TAG_member, name: "bytes", scope: !21, file: !3, line: 6, baseType: !26, size: 64, offset: 128)
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!27 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !28)
!28 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!29 = !{!30, !0, !35}
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(scope: null, file: !3, line: 18, type: !32, isLocal: true, isDefinition: true)
!32 = !DICompositeType(tag: DW_TAG_array_type, baseType: !28, size: 16, elements: !33)
!33 = !{!34}
!34 = !DISubrange(count: 2)
!35 = !DIGlobalVariableExpression(var: !36, expr: !DIExpression())
!36 = distinct !DIGlobalVariable(name: "slots", scope: !2, file: !3, line: 14, type: !37, isLocal: false, isDefinition: true)
!37 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 128, elements: !38)
!38 = !{!39}
!39 = !DISubrange(count: 4)
!40 = !{i32 7, !"Dwarf Version", i32 5}
!41 = !{i32 2, !"Debug Info Version", i32 3}
!42 = !{i32 1, !"wchar_size", i32 4}
!43 = !{i32 8, !"PIC Level", i32 2}
!44 = !{i32 7, !"PIE Level", i32 2}
!45 = !{i32 7, !"uwtable", i32 2}
!46 = !{i32 7, !"frame-pointer", i32 2}
!47 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!48 = distinct !DISubprogram(name: "create", scope: !3, file: !3, line: 9, type: !49, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !54)
!49 = !DISubroutineType(types: !50)
!50 = !{!9, !19, !51}
!51 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !52, line: 18, baseType: !53)
!52 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!53 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!54 = !{}
!55 = !DILocalVariable(name: "tag", arg: 1, scope: !48, file: !3, line: 9, type: !19)
!56 = !DILocation(line: 9, column: 32, scope: !48)
!57 = !DILocalVariable(name: "size", arg: 2, scope: !48, file: !3, line: 9, type: !51)
!58 = !DILocation(line: 9, column: 44, scope: !48)
!59 = !DILocalVariable(name: "o", scope: !48, file: !3, line: 10, type: !9)
!60 = !DILocation(line: 10, column: 18, scope: !48)
!61 = !DILocation(line: 10, column: 32, scope: !48)
!62 = !DILocation(line: 10, column: 22, scope: !48)
!63 = !DILocation(line: 11, column: 12, scope: !48)
!64 = !DILocation(line: 11, column: 3, scope: !48)
!65 = !DILocation(line: 11, column: 6, scope: !48)
!66 = !DILocation(line: 11, column: 10, scope: !48)
!67 = !DILocation(line: 11, column: 27, scope: !48)
!68 = !DILocation(line: 11, column: 17, scope: !48)
!69 = !DILocation(line: 11, column: 20, scope: !48)
!70 = !DILocation(line: 11, column: 25, scope: !48)
!71 = !DILocation(line: 12, column: 16, scope: !48)
!72 = !DILocation(line: 12, column: 14, scope: !48)
!73 = !DILocation(line: 12, column: 3, scope: !48)
!74 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 15, type: !75, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !54)
!75 = !DISubroutineType(types: !76)
!76 = !{!19}
!77 = !DILocalVariable(name: "t", scope: !74, file: !3, line: 16, type: !5)
!78 = !DILocation(line: 16, column: 17, scope: !74)
!79 = !DILocation(line: 16, column: 37, scope: !74)
!80 = !DILocalVariable(name: "s", scope: !74, file: !3, line: 17, type: !20)
!81 = !DILocation(line: 17, column: 16, scope: !74)
!82 = !DILocation(line: 17, column: 35, scope: !74)
!83 = !DILocation(line: 18, column: 3, scope: !74)
!84 = !DILocation(line: 18, column: 6, scope: !74)
!85 = !DILocation(line: 18, column: 12, scope: !74)
!86 = !DILocation(line: 18, column: 21, scope: !74)
!87 = !DILocation(line: 18, column: 24, scope: !74)
!88 = !DILocation(line: 18, column: 30, scope: !74)
!89 = !DILocation(line: 19, column: 12, scope: !74)
!90 = !DILocation(line: 19, column: 15, scope: !74)
!91 = !DILocation(line: 19, column: 21, scope: !74)
!92 = !DILocation(line: 19, column: 3, scope: !74)
!93 = !DILocalVariable(name: "o", scope: !94, file: !3, line: 20, type: !9)
!94 = distinct !DILexicalBlock(scope: !74, file: !3, line: 20, column: 3)
!95 = !DILocation(line: 20, column: 23, scope: !94)
!96 = !DILocation(line: 20, column: 27, scope: !94)
!97 = !DILocation(line: 20, column: 8, scope: !94)
!98 = !DILocation(line: 20, column: 32, scope: !99)
!99 = distinct !DILexicalBlock(scope: !94, file: !3, line: 20, column: 3)
!100 = !DILocation(line: 20, column: 3, scope: !94)
!101 = !DILocation(line: 21, column: 9, scope: !102)
!102 = distinct !DILexicalBlock(scope: !99, file: !3, line: 21, column: 9)
!103 = !DILocation(line: 21, column: 12, scope: !102)
!104 = !DILocation(line: 21, column: 16, scope: !102)
!105 = !DILocation(line: 21, column: 9, scope: !99)
!106 = !DILocation(line: 21, column: 48, scope: !102)
!107 = !DILocation(line: 21, column: 52, scope: !102)
!108 = !DILocation(line: 21, column: 22, scope: !102)
!109 = !DILocation(line: 21, column: 19, scope: !102)
!110 = !DILocation(line: 20, column: 39, scope: !99)
!111 = !DILocation(line: 20, column: 42, scope: !99)
!112 = !DILocation(line: 20, column: 37, scope: !99)
!113 = !DILocation(line: 20, column: 3, scope: !99)
!114 = distinct !{!114, !100, !115, !116}
!115 = !DILocation(line: 21, column: 64, scope: !94)
!116 = !{!"llvm.loop.mustprogress"}
!117 = !DILocation(line: 22, column: 1, scope: !74)
