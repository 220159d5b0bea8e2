; ModuleID = 'testdata/cases/base/heap_array.c'
source_filename = "testdata/cases/base/heap_array.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.entry = type { ptr, ptr }

@k = dso_local global i32 0, align 4, !dbg !0
@v = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @build(i32 noundef %0) #0 !dbg !16 {
  %2 = alloca i32, align 4
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !26, !DIExpression(), !27)
    #dbg_declare(ptr %3, !28, !DIExpression(), !29)
  %5 = load i32, ptr %2, align 4, !dbg !30
  %6 = sext i32 %5 to i64, !dbg !30
  %7 = call noalias ptr @calloc(i64 noundef %6, i64 noundef 16) #3, !dbg !31
  store ptr %7, ptr %3, align 8, !dbg !29
    #dbg_declare(ptr %4, !32, !DIExpression(), !34)
  store i32 0, ptr %4, align 4, !dbg !34
  br label %8, !dbg !35

8:                                                ; preds = %23, %1
  %9 = load i32, ptr %4, align 4, !dbg !36
  %10 = load i32, ptr %2, align 4, !dbg !38
  %11 = icmp slt i32 %9, %10, !dbg !39
  br i1 %11, label %12, label %26, !dbg !40

12:                                               ; preds = %8
  %13 = load ptr, ptr %3, align 8, !dbg !41
  %14 = load i32, ptr %4, align 4, !dbg !43
  %15 = sext i32 %14 to i64, !dbg !41
  %16 = getelementptr inbounds %struct.entry, ptr %13, i64 %15, !dbg !41
  %17 = getelementptr inbounds %struct.entry, ptr %16, i32 0, i32 0, !dbg !44
  store ptr @k, ptr %17, align 8, !dbg !45
  %18 = load ptr, ptr %3, align 8, !dbg !46
  %19 = load i32, ptr %4, align 4, !dbg !47
  %20 = sext i32 %19 to i64, !dbg !46
  %21 = getelementptr inbounds %struct.entry, ptr %18, i64 %20, !dbg !46
  %22 = getelementptr inbounds %struct.entry, ptr %21, i32 0, i32 1, !dbg !48
  store ptr @v, ptr %22, align 8, !dbg !49
  br label %23, !dbg !50

23:                                               ; preds = %12
  %24 = load i32, ptr %4, align 4, !dbg !51
  %25 = add nsw i32 %24, 1, !dbg !51
  store i32 %25, ptr %4, align 4, !dbg !51
  br label %8, !dbg !52, !llvm.loop !53

26:                                               ; preds = %8
  %27 = load ptr, ptr %3, align 8, !dbg !56
  ret ptr %27, !dbg !57
}

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !58 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !64, !DIExpression(), !65)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !66, !DIExpression(), !67)
    #dbg_declare(ptr %5, !68, !DIExpression(), !69)
  %6 = load i32, ptr %3, align 4, !dbg !70
  %7 = add nsw i32 %6, 900, !dbg !71
  %8 = call ptr @build(i32 noundef %7), !dbg !72
  store ptr %8, ptr %5, align 8, !dbg !69
  %9 = load ptr, ptr %5, align 8, !dbg !73
  %10 = getelementptr inbounds %struct.entry, ptr %9, i64 800, !dbg !73
  %11 = getelementptr inbounds %struct.entry, ptr %10, i32 0, i32 1, !dbg !74
  %12 = load ptr, ptr %11, align 8, !dbg !74
  call void @MAYALIAS(ptr noundef %12, ptr noundef @v) #4, !dbg !75
  %13 = load ptr, ptr %5, align 8, !dbg !76
  %14 = load i32, ptr %3, align 4, !dbg !77
  %15 = sext i32 %14 to i64, !dbg !76
  %16 = getelementptr inbounds %struct.entry, ptr %13, i64 %15, !dbg !76
  %17 = getelementptr inbounds %struct.entry, ptr %16, i32 0, i32 0, !dbg !78
  %18 = load ptr, ptr %17, align 8, !dbg !78
  call void @MAYALIAS(ptr noundef %18, ptr noundef @k) #4, !dbg !79
  %19 = load ptr, ptr %5, align 8, !dbg !80
  %20 = load i32, ptr %3, align 4, !dbg !81
  %21 = sext i32 %20 to i64, !dbg !80
  %22 = getelementptr inbounds %struct.entry, ptr %19, i64 %21, !dbg !80
  %23 = getelementptr inbounds %struct.entry, ptr %22, i32 0, i32 0, !dbg !82
  %24 = load ptr, ptr %23, align 8, !dbg !82
  call void @NOALIAS(ptr noundef %24, ptr noundef @v) #4, !dbg !83
  ret i32 0, !dbg !84
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0,1) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "k", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/heap_array.c", directory: ".", checksumkind: CSK_MD5, checksum: "cacecc9be21903d213187891abf6c022")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "v", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "build", scope: !3, file: !3, line: 7, type: !17, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !25)
!17 = !DISubroutineType(types: !18)
!18 = !{!19, !7}
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "entry", file: !3, line: 4, size: 128, elements: !21)
!21 = !{!22, !24}
!22 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !20, file: !3, line: 4, baseType: !23, size: 64)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !20, file: !3, line: 4, baseType: !23, size: 64, offset: 64)
!25 = !{}
!26 = !DILocalVariable(name: "n", arg: 1, scope: !16, file: !3, line: 7, type: !7)
!27 = !DILocation(line: 7, column: 30, scope: !16)
!28 = !DILocalVariable(name: "e", scope: !16, file: !3, line: 8, type: !19)
!29 = !DILocation(line: 8, column: 17, scope: !16)
!30 = !DILocation(line: 8, column: 28, scope: !16)
!31 = !DILocation(line: 8, column: 21, scope: !16)
!32 = !DILocalVariable(name: "i", scope: !33, file: !3, line: 9, type: !7)
!33 = distinct !DILexicalBlock(scope: !16, file: !3, line: 9, column: 3)
!34 = !DILocation(line: 9, column: 12, scope: !33)
!35 = !DILocation(line: 9, column: 8, scope: !33)
!36 = !DILocation(line: 9, column: 19, scope: !37)
!37 = distinct !DILexicalBlock(scope: !33, file: !3, line: 9, column: 3)
!38 = !DILocation(line: 9, column: 23, scope: !37)
!39 = !DILocation(line: 9, column: 21, scope: !37)
!40 = !DILocation(line: 9, column: 3, scope: !33)
!41 = !DILocation(line: 9, column: 33, scope: !42)
!42 = distinct !DILexicalBlock(scope: !37, file: !3, line: 9, column: 31)
!43 = !DILocation(line: 9, column: 35, scope: !42)
!44 = !DILocation(line: 9, column: 38, scope: !42)
!45 = !DILocation(line: 9, column: 42, scope: !42)
!46 = !DILocation(line: 9, column: 48, scope: !42)
!47 = !DILocation(line: 9, column: 50, scope: !42)
!48 = !DILocation(line: 9, column: 53, scope: !42)
!49 = !DILocation(line: 9, column: 59, scope: !42)
!50 = !DILocation(line: 9, column: 65, scope: !42)
!51 = !DILocation(line: 9, column: 27, scope: !37)
!52 = !DILocation(line: 9, column: 3, scope: !37)
!53 = distinct !{!53, !40, !54, !55}
!54 = !DILocation(line: 9, column: 65, scope: !33)
!55 = !{!"llvm.loop.mustprogress"}
!56 = !DILocation(line: 10, column: 10, scope: !16)
!57 = !DILocation(line: 10, column: 3, scope: !16)
!58 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 13, type: !59, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !25)
!59 = !DISubroutineType(types: !60)
!60 = !{!7, !7, !61}
!61 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !62, size: 64)
!62 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !63, size: 64)
!63 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!64 = !DILocalVariable(name: "argc", arg: 1, scope: !58, file: !3, line: 13, type: !7)
!65 = !DILocation(line: 13, column: 14, scope: !58)
!66 = !DILocalVariable(name: "argv", arg: 2, scope: !58, file: !3, line: 13, type: !61)
!67 = !DILocation(line: 13, column: 27, scope: !58)
!68 = !DILocalVariable(name: "e", scope: !58, file: !3, line: 14, type: !19)
!69 = !DILocation(line: 14, column: 17, scope: !58)
!70 = !DILocation(line: 14, column: 27, scope: !58)
!71 = !DILocation(line: 14, column: 32, scope: !58)
!72 = !DILocation(line: 14, column: 21, scope: !58)
!73 = !DILocation(line: 15, column: 12, scope: !58)
!74 = !DILocation(line: 15, column: 19, scope: !58)
!75 = !DILocation(line: 15, column: 3, scope: !58)
!76 = !DILocation(line: 16, column: 12, scope: !58)
!77 = !DILocation(line: 16, column: 14, scope: !58)
!78 = !DILocation(line: 16, column: 20, scope: !58)
!79 = !DILocation(line: 16, column: 3, scope: !58)
!80 = !DILocation(line: 17, column: 11, scope: !58)
!81 = !DILocation(line: 17, column: 13, scope: !58)
!82 = !DILocation(line: 17, column: 19, scope: !58)
!83 = !DILocation(line: 17, column: 3, scope: !58)
!84 = !DILocation(line: 18, column: 1, scope: !58)
