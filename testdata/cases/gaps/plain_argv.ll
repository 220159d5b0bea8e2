; ModuleID = 'testdata/cases/gaps/plain_argv.c'
source_filename = "testdata/cases/gaps/plain_argv.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@.str = private unnamed_addr constant [5 x i8] c"PATH\00", align 1, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !17 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca i32, align 4
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !24, !DIExpression(), !25)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !26, !DIExpression(), !27)
  %8 = load ptr, ptr %5, align 8, !dbg !28
  %9 = getelementptr inbounds ptr, ptr %8, i64 0, !dbg !28
  %10 = load ptr, ptr %9, align 8, !dbg !28
  %11 = load ptr, ptr %5, align 8, !dbg !29
  %12 = load ptr, ptr %11, align 8, !dbg !30
  call void @MAYALIAS(ptr noundef %10, ptr noundef %12) #3, !dbg !31
    #dbg_declare(ptr %6, !32, !DIExpression(), !34)
  %13 = load ptr, ptr %5, align 8, !dbg !35
  %14 = getelementptr inbounds ptr, ptr %13, i64 1, !dbg !36
  store ptr %14, ptr %6, align 8, !dbg !34
  br label %15, !dbg !37

15:                                               ; preds = %23, %2
  %16 = load ptr, ptr %6, align 8, !dbg !38
  %17 = load ptr, ptr %16, align 8, !dbg !40
  %18 = icmp ne ptr %17, null, !dbg !41
  br i1 %18, label %19, label %26, !dbg !41

19:                                               ; preds = %15
  %20 = load ptr, ptr %6, align 8, !dbg !42
  %21 = load ptr, ptr %20, align 8, !dbg !43
  %22 = call ptr @getenv(ptr noundef @.str) #4, !dbg !44
  call void @NOALIAS(ptr noundef %21, ptr noundef %22) #3, !dbg !45
  br label %23, !dbg !45

23:                                               ; preds = %19
  %24 = load ptr, ptr %6, align 8, !dbg !46
  %25 = getelementptr inbounds ptr, ptr %24, i32 1, !dbg !46
  store ptr %25, ptr %6, align 8, !dbg !46
  br label %15, !dbg !47, !llvm.loop !48

26:                                               ; preds = %15
    #dbg_declare(ptr %7, !51, !DIExpression(), !53)
  store i32 0, ptr %7, align 4, !dbg !53
  br label %27, !dbg !54

27:                                               ; preds = %38, %26
  %28 = load i32, ptr %7, align 4, !dbg !55
  %29 = load i32, ptr %4, align 4, !dbg !57
  %30 = icmp slt i32 %28, %29, !dbg !58
  br i1 %30, label %31, label %41, !dbg !59

31:                                               ; preds = %27
  %32 = load ptr, ptr %5, align 8, !dbg !60
  %33 = load i32, ptr %7, align 4, !dbg !61
  %34 = sext i32 %33 to i64, !dbg !60
  %35 = getelementptr inbounds ptr, ptr %32, i64 %34, !dbg !60
  %36 = load ptr, ptr %35, align 8, !dbg !60
  %37 = call ptr @getenv(ptr noundef @.str) #4, !dbg !62
  call void @NOALIAS(ptr noundef %36, ptr noundef %37) #3, !dbg !63
  br label %38, !dbg !63

38:                                               ; preds = %31
  %39 = load i32, ptr %7, align 4, !dbg !64
  %40 = add nsw i32 %39, 1, !dbg !64
  store i32 %40, ptr %7, align 4, !dbg !64
  br label %27, !dbg !65, !llvm.loop !66

41:                                               ; preds = %27
  %42 = load i32, ptr %3, align 4, !dbg !68
  ret i32 %42, !dbg !68
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: nounwind
declare ptr @getenv(ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }
attributes #4 = { nounwind }

!llvm.dbg.cu = !{!7}
!llvm.module.flags = !{!9, !10, !11, !12, !13, !14, !15}
!llvm.ident = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 5, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "testdata/cases/gaps/plain_argv.c", directory: ".", checksumkind: CSK_MD5, checksum: "e8bf12c15a308dc0a43b08e840d8919b")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 40, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 5)
!7 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !8, splitDebugInlining: false, nameTableKind: None)
!8 = !{!0}
!9 = !{i32 7, !"Dwarf Version", i32 5}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 8, !"PIC Level", i32 2}
!13 = !{i32 7, !"PIE Level", i32 2}
!14 = !{i32 7, !"uwtable", i32 2}
!15 = !{i32 7, !"frame-pointer", i32 2}
!16 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!17 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 3, type: !18, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !7, retainedNodes: !23)
!18 = !DISubroutineType(types: !19)
!19 = !{!20, !20, !21}
!20 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !4, size: 64)
!23 = !{}
!24 = !DILocalVariable(name: "argc", arg: 1, scope: !17, file: !2, line: 3, type: !20)
!25 = !DILocation(line: 3, column: 14, scope: !17)
!26 = !DILocalVariable(name: "argv", arg: 2, scope: !17, file: !2, line: 3, type: !21)
!27 = !DILocation(line: 3, column: 27, scope: !17)
!28 = !DILocation(line: 4, column: 12, scope: !17)
!29 = !DILocation(line: 4, column: 22, scope: !17)
!30 = !DILocation(line: 4, column: 21, scope: !17)
!31 = !DILocation(line: 4, column: 3, scope: !17)
!32 = !DILocalVariable(name: "p", scope: !33, file: !2, line: 5, type: !21)
!33 = distinct !DILexicalBlock(scope: !17, file: !2, line: 5, column: 3)
!34 = !DILocation(line: 5, column: 15, scope: !33)
!35 = !DILocation(line: 5, column: 19, scope: !33)
!36 = !DILocation(line: 5, column: 24, scope: !33)
!37 = !DILocation(line: 5, column: 8, scope: !33)
!38 = !DILocation(line: 5, column: 30, scope: !39)
!39 = distinct !DILexicalBlock(scope: !33, file: !2, line: 5, column: 3)
!40 = !DILocation(line: 5, column: 29, scope: !39)
!41 = !DILocation(line: 5, column: 3, scope: !33)
!42 = !DILocation(line: 5, column: 47, scope: !39)
!43 = !DILocation(line: 5, column: 46, scope: !39)
!44 = !DILocation(line: 5, column: 50, scope: !39)
!45 = !DILocation(line: 5, column: 38, scope: !39)
!46 = !DILocation(line: 5, column: 34, scope: !39)
!47 = !DILocation(line: 5, column: 3, scope: !39)
!48 = distinct !{!48, !41, !49, !50}
!49 = !DILocation(line: 5, column: 64, scope: !33)
!50 = !{!"llvm.loop.mustprogress"}
!51 = !DILocalVariable(name: "i", scope: !52, file: !2, line: 6, type: !20)
!52 = distinct !DILexicalBlock(scope: !17, file: !2, line: 6, column: 3)
!53 = !DILocation(line: 6, column: 12, scope: !52)
!54 = !DILocation(line: 6, column: 8, scope: !52)
!55 = !DILocation(line: 6, column: 19, scope: !56)
!56 = distinct !DILexicalBlock(scope: !52, file: !2, line: 6, column: 3)
!57 = !DILocation(line: 6, column: 23, scope: !56)
!58 = !DILocation(line: 6, column: 21, scope: !56)
!59 = !DILocation(line: 6, column: 3, scope: !52)
!60 = !DILocation(line: 6, column: 42, scope: !56)
!61 = !DILocation(line: 6, column: 47, scope: !56)
!62 = !DILocation(line: 6, column: 51, scope: !56)
!63 = !DILocation(line: 6, column: 34, scope: !56)
!64 = !DILocation(line: 6, column: 30, scope: !56)
!65 = !DILocation(line: 6, column: 3, scope: !56)
!66 = distinct !{!66, !59, !67, !50}
!67 = !DILocation(line: 6, column: 65, scope: !52)
!68 = !DILocation(line: 7, column: 1, scope: !17)
