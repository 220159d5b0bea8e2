; ModuleID = 'testdata/cases/base/byte_copy.c'
source_filename = "testdata/cases/base/byte_copy.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%union.word = type { ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@other = dso_local global i32 0, align 4, !dbg !13
@b = dso_local global i32 0, align 4, !dbg !10

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @get(ptr noundef %0) #0 !dbg !23 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !27, !DIExpression(), !28)
  %3 = load ptr, ptr %2, align 8, !dbg !29
  %4 = load i8, ptr %3, align 1, !dbg !30
  %5 = zext i8 %4 to i32, !dbg !30
  ret i32 %5, !dbg !31
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @copy(ptr noundef %0, ptr noundef %1, i64 noundef %2) #0 !dbg !32 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  %7 = alloca i64, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !41, !DIExpression(), !42)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !43, !DIExpression(), !44)
  store i64 %2, ptr %6, align 8
    #dbg_declare(ptr %6, !45, !DIExpression(), !46)
    #dbg_declare(ptr %7, !47, !DIExpression(), !49)
  store i64 0, ptr %7, align 8, !dbg !49
  br label %8, !dbg !50

8:                                                ; preds = %22, %3
  %9 = load i64, ptr %7, align 8, !dbg !51
  %10 = load i64, ptr %6, align 8, !dbg !53
  %11 = icmp ult i64 %9, %10, !dbg !54
  br i1 %11, label %12, label %25, !dbg !55

12:                                               ; preds = %8
  %13 = load ptr, ptr %5, align 8, !dbg !56
  %14 = load i64, ptr %7, align 8, !dbg !57
  %15 = getelementptr inbounds i8, ptr %13, i64 %14, !dbg !58
  %16 = call i32 @get(ptr noundef %15), !dbg !59
  %17 = and i32 %16, 255, !dbg !60
  %18 = trunc i32 %17 to i8, !dbg !59
  %19 = load ptr, ptr %4, align 8, !dbg !61
  %20 = load i64, ptr %7, align 8, !dbg !62
  %21 = getelementptr inbounds i8, ptr %19, i64 %20, !dbg !63
  store i8 %18, ptr %21, align 1, !dbg !64
  br label %22, !dbg !63

22:                                               ; preds = %12
  %23 = load i64, ptr %7, align 8, !dbg !65
  %24 = add i64 %23, 1, !dbg !65
  store i64 %24, ptr %7, align 8, !dbg !65
  br label %8, !dbg !66, !llvm.loop !67

25:                                               ; preds = %8
  ret void, !dbg !70
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local double @same(double noundef %0) #0 !dbg !71 {
  %2 = alloca double, align 8
  store double %0, ptr %2, align 8
    #dbg_declare(ptr %2, !75, !DIExpression(), !76)
  %3 = load double, ptr %2, align 8, !dbg !77
  ret double %3, !dbg !78
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !79 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca %union.word, align 8
  %4 = alloca %union.word, align 8
    #dbg_declare(ptr %1, !82, !DIExpression(), !84)
  store ptr @a, ptr %1, align 8, !dbg !84
    #dbg_declare(ptr %2, !85, !DIExpression(), !86)
  store ptr null, ptr %2, align 8, !dbg !86
  call void @copy(ptr noundef %2, ptr noundef %1, i64 noundef 8), !dbg !87
  %5 = load ptr, ptr %2, align 8, !dbg !88
  call void @MAYALIAS(ptr noundef %5, ptr noundef @a) #3, !dbg !89
  %6 = load ptr, ptr %2, align 8, !dbg !90
  call void @NOALIAS(ptr noundef %6, ptr noundef @other) #3, !dbg !91
    #dbg_declare(ptr %3, !92, !DIExpression(), !97)
  call void @llvm.memset.p0.i64(ptr align 8 %3, i8 0, i64 8, i1 false), !dbg !97
    #dbg_declare(ptr %4, !98, !DIExpression(), !99)
  store ptr @b, ptr %3, align 8, !dbg !100
  %7 = load double, ptr %3, align 8, !dbg !101
  %8 = call double @same(double noundef %7), !dbg !102
  store double %8, ptr %4, align 8, !dbg !103
  %9 = load ptr, ptr %4, align 8, !dbg !104
  call void @MAYALIAS(ptr noundef %9, ptr noundef @b) #3, !dbg !105
  ret i32 0, !dbg !106
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!15, !16, !17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !9, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/byte_copy.c", directory: ".", checksumkind: CSK_MD5, checksum: "d80d6f7fd098245372720d1388de63af")
!4 = !{!5, !8}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !7)
!7 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!9 = !{!0, !10, !13}
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !12, isLocal: false, isDefinition: true)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 4, type: !12, isLocal: false, isDefinition: true)
!15 = !{i32 7, !"Dwarf Version", i32 5}
!16 = !{i32 2, !"Debug Info Version", i32 3}
!17 = !{i32 1, !"wchar_size", i32 4}
!18 = !{i32 8, !"PIC Level", i32 2}
!19 = !{i32 7, !"PIE Level", i32 2}
!20 = !{i32 7, !"uwtable", i32 2}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!23 = distinct !DISubprogram(name: "get", scope: !3, file: !3, line: 7, type: !24, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!24 = !DISubroutineType(types: !25)
!25 = !{!12, !5}
!26 = !{}
!27 = !DILocalVariable(name: "from", arg: 1, scope: !23, file: !3, line: 7, type: !5)
!28 = !DILocation(line: 7, column: 35, scope: !23)
!29 = !DILocation(line: 7, column: 51, scope: !23)
!30 = !DILocation(line: 7, column: 50, scope: !23)
!31 = !DILocation(line: 7, column: 43, scope: !23)
!32 = distinct !DISubprogram(name: "copy", scope: !3, file: !3, line: 8, type: !33, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!33 = !DISubroutineType(types: !34)
!34 = !{null, !35, !36, !38}
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !37, size: 64)
!37 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!38 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !39, line: 18, baseType: !40)
!39 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!40 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!41 = !DILocalVariable(name: "to", arg: 1, scope: !32, file: !3, line: 8, type: !35)
!42 = !DILocation(line: 8, column: 22, scope: !32)
!43 = !DILocalVariable(name: "from", arg: 2, scope: !32, file: !3, line: 8, type: !36)
!44 = !DILocation(line: 8, column: 38, scope: !32)
!45 = !DILocalVariable(name: "n", arg: 3, scope: !32, file: !3, line: 8, type: !38)
!46 = !DILocation(line: 8, column: 51, scope: !32)
!47 = !DILocalVariable(name: "i", scope: !48, file: !3, line: 9, type: !38)
!48 = distinct !DILexicalBlock(scope: !32, file: !3, line: 9, column: 3)
!49 = !DILocation(line: 9, column: 15, scope: !48)
!50 = !DILocation(line: 9, column: 8, scope: !48)
!51 = !DILocation(line: 9, column: 22, scope: !52)
!52 = distinct !DILexicalBlock(scope: !48, file: !3, line: 9, column: 3)
!53 = !DILocation(line: 9, column: 26, scope: !52)
!54 = !DILocation(line: 9, column: 24, scope: !52)
!55 = !DILocation(line: 9, column: 3, scope: !48)
!56 = !DILocation(line: 9, column: 88, scope: !52)
!57 = !DILocation(line: 9, column: 95, scope: !52)
!58 = !DILocation(line: 9, column: 93, scope: !52)
!59 = !DILocation(line: 9, column: 61, scope: !52)
!60 = !DILocation(line: 9, column: 98, scope: !52)
!61 = !DILocation(line: 9, column: 52, scope: !52)
!62 = !DILocation(line: 9, column: 56, scope: !52)
!63 = !DILocation(line: 9, column: 34, scope: !52)
!64 = !DILocation(line: 9, column: 59, scope: !52)
!65 = !DILocation(line: 9, column: 30, scope: !52)
!66 = !DILocation(line: 9, column: 3, scope: !52)
!67 = distinct !{!67, !55, !68, !69}
!68 = !DILocation(line: 9, column: 100, scope: !48)
!69 = !{!"llvm.loop.mustprogress"}
!70 = !DILocation(line: 10, column: 1, scope: !32)
!71 = distinct !DISubprogram(name: "same", scope: !3, file: !3, line: 11, type: !72, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!72 = !DISubroutineType(types: !73)
!73 = !{!74, !74}
!74 = !DIBasicType(name: "double", size: 64, encoding: DW_ATE_float)
!75 = !DILocalVariable(name: "d", arg: 1, scope: !71, file: !3, line: 11, type: !74)
!76 = !DILocation(line: 11, column: 25, scope: !71)
!77 = !DILocation(line: 11, column: 37, scope: !71)
!78 = !DILocation(line: 11, column: 30, scope: !71)
!79 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 13, type: !80, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!80 = !DISubroutineType(types: !81)
!81 = !{!12}
!82 = !DILocalVariable(name: "from", scope: !79, file: !3, line: 14, type: !83)
!83 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!84 = !DILocation(line: 14, column: 8, scope: !79)
!85 = !DILocalVariable(name: "to", scope: !79, file: !3, line: 14, type: !83)
!86 = !DILocation(line: 14, column: 20, scope: !79)
!87 = !DILocation(line: 15, column: 3, scope: !79)
!88 = !DILocation(line: 16, column: 12, scope: !79)
!89 = !DILocation(line: 16, column: 3, scope: !79)
!90 = !DILocation(line: 17, column: 11, scope: !79)
!91 = !DILocation(line: 17, column: 3, scope: !79)
!92 = !DILocalVariable(name: "x", scope: !79, file: !3, line: 18, type: !93)
!93 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "word", file: !3, line: 5, size: 64, elements: !94)
!94 = !{!95, !96}
!95 = !DIDerivedType(tag: DW_TAG_member, name: "p", scope: !93, file: !3, line: 5, baseType: !83, size: 64)
!96 = !DIDerivedType(tag: DW_TAG_member, name: "d", scope: !93, file: !3, line: 5, baseType: !74, size: 64)
!97 = !DILocation(line: 18, column: 14, scope: !79)
!98 = !DILocalVariable(name: "y", scope: !79, file: !3, line: 18, type: !93)
!99 = !DILocation(line: 18, column: 23, scope: !79)
!100 = !DILocation(line: 19, column: 7, scope: !79)
!101 = !DILocation(line: 20, column: 16, scope: !79)
!102 = !DILocation(line: 20, column: 9, scope: !79)
!103 = !DILocation(line: 20, column: 7, scope: !79)
!104 = !DILocation(line: 21, column: 14, scope: !79)
!105 = !DILocation(line: 21, column: 3, scope: !79)
!106 = !DILocation(line: 22, column: 1, scope: !79)
