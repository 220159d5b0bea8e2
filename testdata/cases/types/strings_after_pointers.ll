; ModuleID = 'testdata/cases/types/strings_after_pointers.c'
source_filename = "testdata/cases/types/strings_after_pointers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@saved = dso_local global ptr null, align 8, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @copy_words(i32 noundef %0, ptr noundef %1) #0 !dbg !17 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca i64, align 8
  %6 = alloca i32, align 4
  %7 = alloca ptr, align 8
  %8 = alloca ptr, align 8
  %9 = alloca i32, align 4
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !22, !DIExpression(), !23)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !24, !DIExpression(), !25)
    #dbg_declare(ptr %5, !26, !DIExpression(), !30)
  %10 = load i32, ptr %3, align 4, !dbg !31
  %11 = add nsw i32 %10, 1, !dbg !32
  %12 = sext i32 %11 to i64, !dbg !33
  %13 = mul i64 %12, 8, !dbg !34
  store i64 %13, ptr %5, align 8, !dbg !30
    #dbg_declare(ptr %6, !35, !DIExpression(), !37)
  store i32 0, ptr %6, align 4, !dbg !37
  br label %14, !dbg !38

14:                                               ; preds = %28, %2
  %15 = load i32, ptr %6, align 4, !dbg !39
  %16 = load i32, ptr %3, align 4, !dbg !41
  %17 = icmp slt i32 %15, %16, !dbg !42
  br i1 %17, label %18, label %31, !dbg !43

18:                                               ; preds = %14
  %19 = load ptr, ptr %4, align 8, !dbg !44
  %20 = load i32, ptr %6, align 4, !dbg !45
  %21 = sext i32 %20 to i64, !dbg !44
  %22 = getelementptr inbounds ptr, ptr %19, i64 %21, !dbg !44
  %23 = load ptr, ptr %22, align 8, !dbg !44
  %24 = call i64 @strlen(ptr noundef %23) #5, !dbg !46
  %25 = add i64 %24, 1, !dbg !47
  %26 = load i64, ptr %5, align 8, !dbg !48
  %27 = add i64 %26, %25, !dbg !48
  store i64 %27, ptr %5, align 8, !dbg !48
  br label %28, !dbg !49

28:                                               ; preds = %18
  %29 = load i32, ptr %6, align 4, !dbg !50
  %30 = add nsw i32 %29, 1, !dbg !50
  store i32 %30, ptr %6, align 4, !dbg !50
  br label %14, !dbg !51, !llvm.loop !52

31:                                               ; preds = %14
    #dbg_declare(ptr %7, !55, !DIExpression(), !56)
  %32 = load i64, ptr %5, align 8, !dbg !57
  %33 = call noalias ptr @malloc(i64 noundef %32) #6, !dbg !58
  store ptr %33, ptr %7, align 8, !dbg !56
    #dbg_declare(ptr %8, !59, !DIExpression(), !60)
  %34 = load ptr, ptr %7, align 8, !dbg !61
  %35 = load i32, ptr %3, align 4, !dbg !62
  %36 = add nsw i32 %35, 1, !dbg !63
  %37 = sext i32 %36 to i64, !dbg !61
  %38 = getelementptr inbounds ptr, ptr %34, i64 %37, !dbg !61
  store ptr %38, ptr %8, align 8, !dbg !60
    #dbg_declare(ptr %9, !64, !DIExpression(), !66)
  store i32 0, ptr %9, align 4, !dbg !66
  br label %39, !dbg !67

39:                                               ; preds = %66, %31
  %40 = load i32, ptr %9, align 4, !dbg !68
  %41 = load i32, ptr %3, align 4, !dbg !70
  %42 = icmp slt i32 %40, %41, !dbg !71
  br i1 %42, label %43, label %69, !dbg !72

43:                                               ; preds = %39
  %44 = load ptr, ptr %4, align 8, !dbg !73
  %45 = load i32, ptr %9, align 4, !dbg !75
  %46 = sext i32 %45 to i64, !dbg !73
  %47 = getelementptr inbounds ptr, ptr %44, i64 %46, !dbg !73
  %48 = load ptr, ptr %47, align 8, !dbg !73
  %49 = call i64 @strlen(ptr noundef %48) #5, !dbg !76
  %50 = add i64 %49, 1, !dbg !77
  store i64 %50, ptr %5, align 8, !dbg !78
  %51 = load ptr, ptr %8, align 8, !dbg !79
  %52 = load ptr, ptr %4, align 8, !dbg !80
  %53 = load i32, ptr %9, align 4, !dbg !81
  %54 = sext i32 %53 to i64, !dbg !80
  %55 = getelementptr inbounds ptr, ptr %52, i64 %54, !dbg !80
  %56 = load ptr, ptr %55, align 8, !dbg !80
  %57 = load i64, ptr %5, align 8, !dbg !82
  call void @llvm.memcpy.p0.p0.i64(ptr align 1 %51, ptr align 1 %56, i64 %57, i1 false), !dbg !83
  %58 = load ptr, ptr %8, align 8, !dbg !84
  %59 = load ptr, ptr %7, align 8, !dbg !85
  %60 = load i32, ptr %9, align 4, !dbg !86
  %61 = sext i32 %60 to i64, !dbg !85
  %62 = getelementptr inbounds ptr, ptr %59, i64 %61, !dbg !85
  store ptr %58, ptr %62, align 8, !dbg !87
  %63 = load i64, ptr %5, align 8, !dbg !88
  %64 = load ptr, ptr %8, align 8, !dbg !89
  %65 = getelementptr inbounds i8, ptr %64, i64 %63, !dbg !89
  store ptr %65, ptr %8, align 8, !dbg !89
  br label %66, !dbg !90

66:                                               ; preds = %43
  %67 = load i32, ptr %9, align 4, !dbg !91
  %68 = add nsw i32 %67, 1, !dbg !91
  store i32 %68, ptr %9, align 4, !dbg !91
  br label %39, !dbg !92, !llvm.loop !93

69:                                               ; preds = %39
  %70 = load ptr, ptr %7, align 8, !dbg !95
  %71 = load i32, ptr %3, align 4, !dbg !96
  %72 = sext i32 %71 to i64, !dbg !95
  %73 = getelementptr inbounds ptr, ptr %70, i64 %72, !dbg !95
  store ptr null, ptr %73, align 8, !dbg !97
  %74 = load ptr, ptr %7, align 8, !dbg !98
  ret ptr %74, !dbg !99
}

; Function Attrs: nounwind willreturn memory(read)
declare i64 @strlen(ptr noundef) #1

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #2

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #3

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !100 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !103, !DIExpression(), !104)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !105, !DIExpression(), !106)
  %5 = load i32, ptr %3, align 4, !dbg !107
  %6 = load ptr, ptr %4, align 8, !dbg !108
  %7 = call ptr @copy_words(i32 noundef %5, ptr noundef %6), !dbg !109
  store ptr %7, ptr @saved, align 8, !dbg !110
  %8 = load ptr, ptr @saved, align 8, !dbg !111
  %9 = getelementptr inbounds ptr, ptr %8, i64 0, !dbg !111
  %10 = load ptr, ptr %9, align 8, !dbg !111
  %11 = load ptr, ptr @saved, align 8, !dbg !112
  %12 = load i32, ptr %3, align 4, !dbg !113
  %13 = add nsw i32 %12, 1, !dbg !114
  %14 = sext i32 %13 to i64, !dbg !112
  %15 = getelementptr inbounds ptr, ptr %11, i64 %14, !dbg !112
  call void @MAYALIAS(ptr noundef %10, ptr noundef %15) #7, !dbg !115
  ret i32 0, !dbg !116
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind willreturn memory(read) }
attributes #6 = { nounwind allocsize(0) }
attributes #7 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!9, !10, !11, !12, !13, !14, !15}
!llvm.ident = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "saved", scope: !2, file: !3, line: 18, type: !8, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !7, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/strings_after_pointers.c", directory: ".", checksumkind: CSK_MD5, checksum: "f57543ae8bcde7e8f60d24994b4b12fd")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!7 = !{!0}
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!9 = !{i32 7, !"Dwarf Version", i32 5}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 8, !"PIC Level", i32 2}
!13 = !{i32 7, !"PIE Level", i32 2}
!14 = !{i32 7, !"uwtable", i32 2}
!15 = !{i32 7, !"frame-pointer", i32 2}
!16 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!17 = distinct !DISubprogram(name: "copy_words", scope: !3, file: !3, line: 4, type: !18, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!18 = !DISubroutineType(types: !19)
!19 = !{!8, !20, !8}
!20 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!21 = !{}
!22 = !DILocalVariable(name: "count", arg: 1, scope: !17, file: !3, line: 4, type: !20)
!23 = !DILocation(line: 4, column: 28, scope: !17)
!24 = !DILocalVariable(name: "words", arg: 2, scope: !17, file: !3, line: 4, type: !8)
!25 = !DILocation(line: 4, column: 42, scope: !17)
!26 = !DILocalVariable(name: "size", scope: !17, file: !3, line: 5, type: !27)
!27 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !28, line: 18, baseType: !29)
!28 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!29 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!30 = !DILocation(line: 5, column: 10, scope: !17)
!31 = !DILocation(line: 5, column: 18, scope: !17)
!32 = !DILocation(line: 5, column: 24, scope: !17)
!33 = !DILocation(line: 5, column: 17, scope: !17)
!34 = !DILocation(line: 5, column: 29, scope: !17)
!35 = !DILocalVariable(name: "i", scope: !36, file: !3, line: 6, type: !20)
!36 = distinct !DILexicalBlock(scope: !17, file: !3, line: 6, column: 3)
!37 = !DILocation(line: 6, column: 12, scope: !36)
!38 = !DILocation(line: 6, column: 8, scope: !36)
!39 = !DILocation(line: 6, column: 19, scope: !40)
!40 = distinct !DILexicalBlock(scope: !36, file: !3, line: 6, column: 3)
!41 = !DILocation(line: 6, column: 23, scope: !40)
!42 = !DILocation(line: 6, column: 21, scope: !40)
!43 = !DILocation(line: 6, column: 3, scope: !36)
!44 = !DILocation(line: 6, column: 50, scope: !40)
!45 = !DILocation(line: 6, column: 56, scope: !40)
!46 = !DILocation(line: 6, column: 43, scope: !40)
!47 = !DILocation(line: 6, column: 60, scope: !40)
!48 = !DILocation(line: 6, column: 40, scope: !40)
!49 = !DILocation(line: 6, column: 35, scope: !40)
!50 = !DILocation(line: 6, column: 31, scope: !40)
!51 = !DILocation(line: 6, column: 3, scope: !40)
!52 = distinct !{!52, !43, !53, !54}
!53 = !DILocation(line: 6, column: 62, scope: !36)
!54 = !{!"llvm.loop.mustprogress"}
!55 = !DILocalVariable(name: "copy", scope: !17, file: !3, line: 7, type: !8)
!56 = !DILocation(line: 7, column: 10, scope: !17)
!57 = !DILocation(line: 7, column: 24, scope: !17)
!58 = !DILocation(line: 7, column: 17, scope: !17)
!59 = !DILocalVariable(name: "text", scope: !17, file: !3, line: 8, type: !5)
!60 = !DILocation(line: 8, column: 9, scope: !17)
!61 = !DILocation(line: 8, column: 25, scope: !17)
!62 = !DILocation(line: 8, column: 30, scope: !17)
!63 = !DILocation(line: 8, column: 36, scope: !17)
!64 = !DILocalVariable(name: "i", scope: !65, file: !3, line: 9, type: !20)
!65 = distinct !DILexicalBlock(scope: !17, file: !3, line: 9, column: 3)
!66 = !DILocation(line: 9, column: 12, scope: !65)
!67 = !DILocation(line: 9, column: 8, scope: !65)
!68 = !DILocation(line: 9, column: 19, scope: !69)
!69 = distinct !DILexicalBlock(scope: !65, file: !3, line: 9, column: 3)
!70 = !DILocation(line: 9, column: 23, scope: !69)
!71 = !DILocation(line: 9, column: 21, scope: !69)
!72 = !DILocation(line: 9, column: 3, scope: !65)
!73 = !DILocation(line: 10, column: 19, scope: !74)
!74 = distinct !DILexicalBlock(scope: !69, file: !3, line: 9, column: 35)
!75 = !DILocation(line: 10, column: 25, scope: !74)
!76 = !DILocation(line: 10, column: 12, scope: !74)
!77 = !DILocation(line: 10, column: 29, scope: !74)
!78 = !DILocation(line: 10, column: 10, scope: !74)
!79 = !DILocation(line: 11, column: 12, scope: !74)
!80 = !DILocation(line: 11, column: 18, scope: !74)
!81 = !DILocation(line: 11, column: 24, scope: !74)
!82 = !DILocation(line: 11, column: 28, scope: !74)
!83 = !DILocation(line: 11, column: 5, scope: !74)
!84 = !DILocation(line: 12, column: 15, scope: !74)
!85 = !DILocation(line: 12, column: 5, scope: !74)
!86 = !DILocation(line: 12, column: 10, scope: !74)
!87 = !DILocation(line: 12, column: 13, scope: !74)
!88 = !DILocation(line: 13, column: 13, scope: !74)
!89 = !DILocation(line: 13, column: 10, scope: !74)
!90 = !DILocation(line: 14, column: 3, scope: !74)
!91 = !DILocation(line: 9, column: 31, scope: !69)
!92 = !DILocation(line: 9, column: 3, scope: !69)
!93 = distinct !{!93, !72, !94, !54}
!94 = !DILocation(line: 14, column: 3, scope: !65)
!95 = !DILocation(line: 15, column: 3, scope: !17)
!96 = !DILocation(line: 15, column: 8, scope: !17)
!97 = !DILocation(line: 15, column: 15, scope: !17)
!98 = !DILocation(line: 16, column: 10, scope: !17)
!99 = !DILocation(line: 16, column: 3, scope: !17)
!100 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 19, type: !101, scopeLine: 19, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!101 = !DISubroutineType(types: !102)
!102 = !{!20, !20, !8}
!103 = !DILocalVariable(name: "argc", arg: 1, scope: !100, file: !3, line: 19, type: !20)
!104 = !DILocation(line: 19, column: 14, scope: !100)
!105 = !DILocalVariable(name: "argv", arg: 2, scope: !100, file: !3, line: 19, type: !8)
!106 = !DILocation(line: 19, column: 27, scope: !100)
!107 = !DILocation(line: 20, column: 22, scope: !100)
!108 = !DILocation(line: 20, column: 28, scope: !100)
!109 = !DILocation(line: 20, column: 11, scope: !100)
!110 = !DILocation(line: 20, column: 9, scope: !100)
!111 = !DILocation(line: 21, column: 12, scope: !100)
!112 = !DILocation(line: 21, column: 23, scope: !100)
!113 = !DILocation(line: 21, column: 29, scope: !100)
!114 = !DILocation(line: 21, column: 34, scope: !100)
!115 = !DILocation(line: 21, column: 3, scope: !100)
!116 = !DILocation(line: 22, column: 1, scope: !100)
