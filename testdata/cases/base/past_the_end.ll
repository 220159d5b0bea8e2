; ModuleID = 'testdata/cases/base/past_the_end.c'
source_filename = "testdata/cases/base/past_the_end.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.stack = type { [2 x ptr], ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5
@other = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @last(ptr noundef %0) #0 !dbg !18 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !24, !DIExpression(), !25)
  %3 = load ptr, ptr %2, align 8, !dbg !26
  %4 = getelementptr inbounds ptr, ptr %3, i64 -1, !dbg !26
  %5 = load ptr, ptr %4, align 8, !dbg !26
  ret ptr %5, !dbg !27
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @one_based(ptr noundef %0, i32 noundef %1) #0 !dbg !28 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !31, !DIExpression(), !32)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !33, !DIExpression(), !34)
  %5 = load ptr, ptr %3, align 8, !dbg !35
  %6 = load i32, ptr %4, align 4, !dbg !36
  %7 = sext i32 %6 to i64, !dbg !35
  %8 = getelementptr inbounds ptr, ptr %5, i64 %7, !dbg !35
  %9 = load ptr, ptr %8, align 8, !dbg !35
  ret ptr %9, !dbg !37
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @end_of(ptr noundef %0, i32 noundef %1) #0 !dbg !38 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !49, !DIExpression(), !50)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !51, !DIExpression(), !52)
  %5 = load ptr, ptr %3, align 8, !dbg !53
  %6 = getelementptr inbounds %struct.stack, ptr %5, i32 0, i32 0, !dbg !54
  %7 = load i32, ptr %4, align 4, !dbg !55
  %8 = sext i32 %7 to i64, !dbg !53
  %9 = getelementptr inbounds [2 x ptr], ptr %6, i64 0, i64 %8, !dbg !53
  ret ptr %9, !dbg !56
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !57 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !63, !DIExpression(), !64)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !65, !DIExpression(), !66)
    #dbg_declare(ptr %5, !67, !DIExpression(), !68)
  %6 = call noalias ptr @malloc(i64 noundef 24) #3, !dbg !69
  store ptr %6, ptr %5, align 8, !dbg !68
  %7 = load ptr, ptr %5, align 8, !dbg !70
  %8 = getelementptr inbounds %struct.stack, ptr %7, i32 0, i32 0, !dbg !71
  %9 = getelementptr inbounds [2 x ptr], ptr %8, i64 0, i64 0, !dbg !70
  store ptr @a, ptr %9, align 8, !dbg !72
  %10 = load ptr, ptr %5, align 8, !dbg !73
  %11 = getelementptr inbounds %struct.stack, ptr %10, i32 0, i32 0, !dbg !74
  %12 = getelementptr inbounds [2 x ptr], ptr %11, i64 0, i64 1, !dbg !73
  store ptr @b, ptr %12, align 8, !dbg !75
  %13 = load ptr, ptr %5, align 8, !dbg !76
  %14 = load i32, ptr %3, align 4, !dbg !77
  %15 = add nsw i32 %14, 1, !dbg !78
  %16 = call ptr @end_of(ptr noundef %13, i32 noundef %15), !dbg !79
  %17 = call ptr @last(ptr noundef %16), !dbg !80
  call void @MAYALIAS(ptr noundef %17, ptr noundef @b) #4, !dbg !81
  %18 = load ptr, ptr %5, align 8, !dbg !82
  %19 = getelementptr inbounds %struct.stack, ptr %18, i32 0, i32 0, !dbg !83
  %20 = getelementptr inbounds [2 x ptr], ptr %19, i64 0, i64 0, !dbg !82
  %21 = getelementptr inbounds ptr, ptr %20, i64 -1, !dbg !84
  %22 = load i32, ptr %3, align 4, !dbg !85
  %23 = call ptr @one_based(ptr noundef %21, i32 noundef %22), !dbg !86
  call void @MAYALIAS(ptr noundef %23, ptr noundef @a) #4, !dbg !87
  %24 = load ptr, ptr %5, align 8, !dbg !88
  %25 = load i32, ptr %3, align 4, !dbg !89
  %26 = add nsw i32 %25, 1, !dbg !90
  %27 = call ptr @end_of(ptr noundef %24, i32 noundef %26), !dbg !91
  %28 = call ptr @last(ptr noundef %27), !dbg !92
  call void @NOALIAS(ptr noundef %28, ptr noundef @other) #4, !dbg !93
  ret i32 0, !dbg !94
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!10, !11, !12, !13, !14, !15, !16}
!llvm.ident = !{!17}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/past_the_end.c", directory: ".", checksumkind: CSK_MD5, checksum: "d5bf00bf215d1af41b06e4cb07d9e67a")
!4 = !{!0, !5, !8}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!10 = !{i32 7, !"Dwarf Version", i32 5}
!11 = !{i32 2, !"Debug Info Version", i32 3}
!12 = !{i32 1, !"wchar_size", i32 4}
!13 = !{i32 8, !"PIC Level", i32 2}
!14 = !{i32 7, !"PIE Level", i32 2}
!15 = !{i32 7, !"uwtable", i32 2}
!16 = !{i32 7, !"frame-pointer", i32 2}
!17 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!18 = distinct !DISubprogram(name: "last", scope: !3, file: !3, line: 7, type: !19, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!19 = !DISubroutineType(types: !20)
!20 = !{!21, !22}
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!23 = !{}
!24 = !DILocalVariable(name: "end", arg: 1, scope: !18, file: !3, line: 7, type: !22)
!25 = !DILocation(line: 7, column: 22, scope: !18)
!26 = !DILocation(line: 7, column: 36, scope: !18)
!27 = !DILocation(line: 7, column: 29, scope: !18)
!28 = distinct !DISubprogram(name: "one_based", scope: !3, file: !3, line: 8, type: !29, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!29 = !DISubroutineType(types: !30)
!30 = !{!21, !22, !7}
!31 = !DILocalVariable(name: "base", arg: 1, scope: !28, file: !3, line: 8, type: !22)
!32 = !DILocation(line: 8, column: 27, scope: !28)
!33 = !DILocalVariable(name: "i", arg: 2, scope: !28, file: !3, line: 8, type: !7)
!34 = !DILocation(line: 8, column: 37, scope: !28)
!35 = !DILocation(line: 8, column: 49, scope: !28)
!36 = !DILocation(line: 8, column: 54, scope: !28)
!37 = !DILocation(line: 8, column: 42, scope: !28)
!38 = distinct !DISubprogram(name: "end_of", scope: !3, file: !3, line: 9, type: !39, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!39 = !DISubroutineType(types: !40)
!40 = !{!22, !41, !7}
!41 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !42, size: 64)
!42 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "stack", file: !3, line: 5, size: 192, elements: !43)
!43 = !{!44, !48}
!44 = !DIDerivedType(tag: DW_TAG_member, name: "items", scope: !42, file: !3, line: 5, baseType: !45, size: 128)
!45 = !DICompositeType(tag: DW_TAG_array_type, baseType: !21, size: 128, elements: !46)
!46 = !{!47}
!47 = !DISubrange(count: 2)
!48 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !42, file: !3, line: 5, baseType: !21, size: 64, offset: 128)
!49 = !DILocalVariable(name: "s", arg: 1, scope: !38, file: !3, line: 9, type: !41)
!50 = !DILocation(line: 9, column: 33, scope: !38)
!51 = !DILocalVariable(name: "n", arg: 2, scope: !38, file: !3, line: 9, type: !7)
!52 = !DILocation(line: 9, column: 40, scope: !38)
!53 = !DILocation(line: 9, column: 53, scope: !38)
!54 = !DILocation(line: 9, column: 56, scope: !38)
!55 = !DILocation(line: 9, column: 62, scope: !38)
!56 = !DILocation(line: 9, column: 45, scope: !38)
!57 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !58, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!58 = !DISubroutineType(types: !59)
!59 = !{!7, !7, !60}
!60 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !61, size: 64)
!61 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !62, size: 64)
!62 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!63 = !DILocalVariable(name: "argc", arg: 1, scope: !57, file: !3, line: 11, type: !7)
!64 = !DILocation(line: 11, column: 14, scope: !57)
!65 = !DILocalVariable(name: "argv", arg: 2, scope: !57, file: !3, line: 11, type: !60)
!66 = !DILocation(line: 11, column: 27, scope: !57)
!67 = !DILocalVariable(name: "s", scope: !57, file: !3, line: 12, type: !41)
!68 = !DILocation(line: 12, column: 17, scope: !57)
!69 = !DILocation(line: 12, column: 21, scope: !57)
!70 = !DILocation(line: 13, column: 3, scope: !57)
!71 = !DILocation(line: 13, column: 6, scope: !57)
!72 = !DILocation(line: 13, column: 15, scope: !57)
!73 = !DILocation(line: 13, column: 21, scope: !57)
!74 = !DILocation(line: 13, column: 24, scope: !57)
!75 = !DILocation(line: 13, column: 33, scope: !57)
!76 = !DILocation(line: 14, column: 24, scope: !57)
!77 = !DILocation(line: 14, column: 27, scope: !57)
!78 = !DILocation(line: 14, column: 32, scope: !57)
!79 = !DILocation(line: 14, column: 17, scope: !57)
!80 = !DILocation(line: 14, column: 12, scope: !57)
!81 = !DILocation(line: 14, column: 3, scope: !57)
!82 = !DILocation(line: 15, column: 22, scope: !57)
!83 = !DILocation(line: 15, column: 25, scope: !57)
!84 = !DILocation(line: 15, column: 31, scope: !57)
!85 = !DILocation(line: 15, column: 36, scope: !57)
!86 = !DILocation(line: 15, column: 12, scope: !57)
!87 = !DILocation(line: 15, column: 3, scope: !57)
!88 = !DILocation(line: 16, column: 23, scope: !57)
!89 = !DILocation(line: 16, column: 26, scope: !57)
!90 = !DILocation(line: 16, column: 31, scope: !57)
!91 = !DILocation(line: 16, column: 16, scope: !57)
!92 = !DILocation(line: 16, column: 11, scope: !57)
!93 = !DILocation(line: 16, column: 3, scope: !57)
!94 = !DILocation(line: 17, column: 1, scope: !57)
