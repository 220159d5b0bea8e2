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
    #dbg_declare(ptr %6, !28, !DIExpression(), !30)
  %8 = load ptr, ptr %5, align 8, !dbg !31
  %9 = getelementptr inbounds ptr, ptr %8, i64 1, !dbg !32
  store ptr %9, ptr %6, align 8, !dbg !30
  br label %10, !dbg !33

10:                                               ; preds = %18, %2
  %11 = load ptr, ptr %6, align 8, !dbg !34
  %12 = load ptr, ptr %11, align 8, !dbg !36
  %13 = icmp ne ptr %12, null, !dbg !37
  br i1 %13, label %14, label %21, !dbg !37

14:                                               ; preds = %10
  %15 = load ptr, ptr %6, align 8, !dbg !38
  %16 = load ptr, ptr %15, align 8, !dbg !39
  %17 = call ptr @getenv(ptr noundef @.str) #3, !dbg !40
  call void @NOALIAS(ptr noundef %16, ptr noundef %17) #4, !dbg !41
  br label %18, !dbg !41

18:                                               ; preds = %14
  %19 = load ptr, ptr %6, align 8, !dbg !42
  %20 = getelementptr inbounds ptr, ptr %19, i32 1, !dbg !42
  store ptr %20, ptr %6, align 8, !dbg !42
  br label %10, !dbg !43, !llvm.loop !44

21:                                               ; preds = %10
    #dbg_declare(ptr %7, !47, !DIExpression(), !49)
  store i32 0, ptr %7, align 4, !dbg !49
  br label %22, !dbg !50

22:                                               ; preds = %33, %21
  %23 = load i32, ptr %7, align 4, !dbg !51
  %24 = load i32, ptr %4, align 4, !dbg !53
  %25 = icmp slt i32 %23, %24, !dbg !54
  br i1 %25, label %26, label %36, !dbg !55

26:                                               ; preds = %22
  %27 = load ptr, ptr %5, align 8, !dbg !56
  %28 = load i32, ptr %7, align 4, !dbg !57
  %29 = sext i32 %28 to i64, !dbg !56
  %30 = getelementptr inbounds ptr, ptr %27, i64 %29, !dbg !56
  %31 = load ptr, ptr %30, align 8, !dbg !56
  %32 = call ptr @getenv(ptr noundef @.str) #3, !dbg !58
  call void @NOALIAS(ptr noundef %31, ptr noundef %32) #4, !dbg !59
  br label %33, !dbg !59

33:                                               ; preds = %26
  %34 = load i32, ptr %7, align 4, !dbg !60
  %35 = add nsw i32 %34, 1, !dbg !60
  store i32 %35, ptr %7, align 4, !dbg !60
  br label %22, !dbg !61, !llvm.loop !62

36:                                               ; preds = %22
  %37 = load i32, ptr %3, align 4, !dbg !64
  ret i32 %37, !dbg !64
}

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: nounwind
declare ptr @getenv(ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!7}
!llvm.module.flags = !{!9, !10, !11, !12, !13, !14, !15}
!llvm.ident = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 4, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "testdata/cases/gaps/plain_argv.c", directory: ".", checksumkind: CSK_MD5, checksum: "c51472737294c1bdbe4f19bca59b69df")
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
!28 = !DILocalVariable(name: "p", scope: !29, file: !2, line: 4, type: !21)
!29 = distinct !DILexicalBlock(scope: !17, file: !2, line: 4, column: 3)
!30 = !DILocation(line: 4, column: 15, scope: !29)
!31 = !DILocation(line: 4, column: 19, scope: !29)
!32 = !DILocation(line: 4, column: 24, scope: !29)
!33 = !DILocation(line: 4, column: 8, scope: !29)
!34 = !DILocation(line: 4, column: 30, scope: !35)
!35 = distinct !DILexicalBlock(scope: !29, file: !2, line: 4, column: 3)
!36 = !DILocation(line: 4, column: 29, scope: !35)
!37 = !DILocation(line: 4, column: 3, scope: !29)
!38 = !DILocation(line: 4, column: 47, scope: !35)
!39 = !DILocation(line: 4, column: 46, scope: !35)
!40 = !DILocation(line: 4, column: 50, scope: !35)
!41 = !DILocation(line: 4, column: 38, scope: !35)
!42 = !DILocation(line: 4, column: 34, scope: !35)
!43 = !DILocation(line: 4, column: 3, scope: !35)
!44 = distinct !{!44, !37, !45, !46}
!45 = !DILocation(line: 4, column: 64, scope: !29)
!46 = !{!"llvm.loop.mustprogress"}
!47 = !DILocalVariable(name: "i", scope: !48, file: !2, line: 5, type: !20)
!48 = distinct !DILexicalBlock(scope: !17, file: !2, line: 5, column: 3)
!49 = !DILocation(line: 5, column: 12, scope: !48)
!50 = !DILocation(line: 5, column: 8, scope: !48)
!51 = !DILocation(line: 5, column: 19, scope: !52)
!52 = distinct !DILexicalBlock(scope: !48, file: !2, line: 5, column: 3)
!53 = !DILocation(line: 5, column: 23, scope: !52)
!54 = !DILocation(line: 5, column: 21, scope: !52)
!55 = !DILocation(line: 5, column: 3, scope: !48)
!56 = !DILocation(line: 5, column: 42, scope: !52)
!57 = !DILocation(line: 5, column: 47, scope: !52)
!58 = !DILocation(line: 5, column: 51, scope: !52)
!59 = !DILocation(line: 5, column: 34, scope: !52)
!60 = !DILocation(line: 5, column: 30, scope: !52)
!61 = !DILocation(line: 5, column: 3, scope: !52)
!62 = distinct !{!62, !55, !63, !46}
!63 = !DILocation(line: 5, column: 65, scope: !48)
!64 = !DILocation(line: 6, column: 1, scope: !17)
