; ModuleID = 'testdata/cases/base/computed_goto.c'
source_filename = "testdata/cases/base/computed_goto.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@main.steps = internal constant [2 x ptr] [ptr blockaddress(@main, %29), ptr blockaddress(@main, %17)], align 16, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !12
@mine = dso_local thread_local global ptr null, align 8, !dbg !16
@other = dso_local global i32 0, align 4, !dbg !14

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @launder(ptr noundef %0) #0 !dbg !33 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !36, !DIExpression(), !37)
  %3 = load ptr, ptr %2, align 8, !dbg !38
  %4 = call ptr asm "", "=r,0,~{dirflag},~{fpsr},~{flags}"(ptr %3) #4, !dbg !38, !srcloc !39
  store ptr %4, ptr %2, align 8, !dbg !38
  %5 = load ptr, ptr %2, align 8, !dbg !40
  ret ptr %5, !dbg !41
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !2 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca i64, align 8
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !42, !DIExpression(), !43)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !44, !DIExpression(), !45)
  %8 = load i32, ptr %4, align 4, !dbg !46
  %9 = add nsw i32 %8, 1, !dbg !47
  %10 = zext i32 %9 to i64, !dbg !48
  %11 = call ptr @llvm.stacksave.p0(), !dbg !48
  store ptr %11, ptr %6, align 8, !dbg !48
  %12 = alloca ptr, i64 %10, align 16, !dbg !48
  store i64 %10, ptr %7, align 8, !dbg !48
    #dbg_declare(ptr %7, !49, !DIExpression(), !51)
    #dbg_declare(ptr %12, !52, !DIExpression(), !56)
  %13 = load i32, ptr %4, align 4, !dbg !57
  %14 = sext i32 %13 to i64, !dbg !58
  %15 = getelementptr inbounds [2 x ptr], ptr @main.steps, i64 0, i64 %14, !dbg !58
  %16 = load ptr, ptr %15, align 8, !dbg !58
  br label %32, !dbg !59

17:                                               ; preds = %32
    #dbg_label(!60, !61)
  %18 = load i32, ptr %4, align 4, !dbg !62
  %19 = sext i32 %18 to i64, !dbg !63
  %20 = getelementptr inbounds ptr, ptr %12, i64 %19, !dbg !63
  store ptr @a, ptr %20, align 8, !dbg !64
  %21 = getelementptr inbounds ptr, ptr %12, i64 1, !dbg !65
  %22 = load ptr, ptr %21, align 8, !dbg !65
  %23 = call ptr @launder(ptr noundef %22), !dbg !66
  %24 = call align 8 ptr @llvm.threadlocal.address.p0(ptr align 8 @mine), !dbg !67
  store ptr %23, ptr %24, align 8, !dbg !68
  %25 = call align 8 ptr @llvm.threadlocal.address.p0(ptr align 8 @mine), !dbg !69
  %26 = load ptr, ptr %25, align 8, !dbg !69
  call void @MAYALIAS(ptr noundef %26, ptr noundef @a) #5, !dbg !70
  %27 = call align 8 ptr @llvm.threadlocal.address.p0(ptr align 8 @mine), !dbg !71
  %28 = load ptr, ptr %27, align 8, !dbg !71
  call void @NOALIAS(ptr noundef %28, ptr noundef @other) #5, !dbg !72
  br label %29, !dbg !72

29:                                               ; preds = %17, %32
    #dbg_label(!73, !74)
  store i32 0, ptr %3, align 4, !dbg !75
  %30 = load ptr, ptr %6, align 8, !dbg !76
  call void @llvm.stackrestore.p0(ptr %30), !dbg !76
  %31 = load i32, ptr %3, align 4, !dbg !76
  ret i32 %31, !dbg !76

32:                                               ; preds = %2
  %33 = phi ptr [ %16, %2 ]
  indirectbr ptr %33, [label %29, label %17]
}

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare ptr @llvm.stacksave.p0() #1

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare nonnull ptr @llvm.threadlocal.address.p0(ptr nonnull) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #3

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.stackrestore.p0(ptr) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nosync nounwind willreturn }
attributes #2 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind memory(none) }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!10}
!llvm.module.flags = !{!25, !26, !27, !28, !29, !30, !31}
!llvm.ident = !{!32}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "steps", scope: !2, file: !3, line: 13, type: !20, isLocal: true, isDefinition: true)
!2 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 12, type: !4, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !10, retainedNodes: !19)
!3 = !DIFile(filename: "testdata/cases/base/computed_goto.c", directory: ".", checksumkind: CSK_MD5, checksum: "40f82c76ab08cb1624f40a771d3c8bbf")
!4 = !DISubroutineType(types: !5)
!5 = !{!6, !6, !7}
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!10 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !11, splitDebugInlining: false, nameTableKind: None)
!11 = !{!0, !12, !14, !16}
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "a", scope: !10, file: !3, line: 4, type: !6, isLocal: false, isDefinition: true)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "other", scope: !10, file: !3, line: 4, type: !6, isLocal: false, isDefinition: true)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "mine", scope: !10, file: !3, line: 5, type: !18, isLocal: false, isDefinition: true)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!19 = !{}
!20 = !DICompositeType(tag: DW_TAG_array_type, baseType: !21, size: 128, elements: !23)
!21 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !22)
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!23 = !{!24}
!24 = !DISubrange(count: 2)
!25 = !{i32 7, !"Dwarf Version", i32 5}
!26 = !{i32 2, !"Debug Info Version", i32 3}
!27 = !{i32 1, !"wchar_size", i32 4}
!28 = !{i32 8, !"PIC Level", i32 2}
!29 = !{i32 7, !"PIE Level", i32 2}
!30 = !{i32 7, !"uwtable", i32 2}
!31 = !{i32 7, !"frame-pointer", i32 2}
!32 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!33 = distinct !DISubprogram(name: "launder", scope: !3, file: !3, line: 7, type: !34, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !10, retainedNodes: !19)
!34 = !DISubroutineType(types: !35)
!35 = !{!18, !18}
!36 = !DILocalVariable(name: "p", arg: 1, scope: !33, file: !3, line: 7, type: !18)
!37 = !DILocation(line: 7, column: 24, scope: !33)
!38 = !DILocation(line: 8, column: 3, scope: !33)
!39 = !{i64 188}
!40 = !DILocation(line: 9, column: 10, scope: !33)
!41 = !DILocation(line: 9, column: 3, scope: !33)
!42 = !DILocalVariable(name: "argc", arg: 1, scope: !2, file: !3, line: 12, type: !6)
!43 = !DILocation(line: 12, column: 14, scope: !2)
!44 = !DILocalVariable(name: "argv", arg: 2, scope: !2, file: !3, line: 12, type: !7)
!45 = !DILocation(line: 12, column: 27, scope: !2)
!46 = !DILocation(line: 14, column: 16, scope: !2)
!47 = !DILocation(line: 14, column: 21, scope: !2)
!48 = !DILocation(line: 14, column: 3, scope: !2)
!49 = !DILocalVariable(name: "__vla_expr0", scope: !2, type: !50, flags: DIFlagArtificial)
!50 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!51 = !DILocation(line: 0, scope: !2)
!52 = !DILocalVariable(name: "scratch", scope: !2, file: !3, line: 14, type: !53)
!53 = !DICompositeType(tag: DW_TAG_array_type, baseType: !18, elements: !54)
!54 = !{!55}
!55 = !DISubrange(count: !49)
!56 = !DILocation(line: 14, column: 8, scope: !2)
!57 = !DILocation(line: 15, column: 15, scope: !2)
!58 = !DILocation(line: 15, column: 9, scope: !2)
!59 = !DILocation(line: 15, column: 3, scope: !2)
!60 = !DILabel(scope: !2, name: "work", file: !3, line: 16)
!61 = !DILocation(line: 16, column: 1, scope: !2)
!62 = !DILocation(line: 17, column: 11, scope: !2)
!63 = !DILocation(line: 17, column: 3, scope: !2)
!64 = !DILocation(line: 17, column: 17, scope: !2)
!65 = !DILocation(line: 18, column: 18, scope: !2)
!66 = !DILocation(line: 18, column: 10, scope: !2)
!67 = !DILocation(line: 18, column: 3, scope: !2)
!68 = !DILocation(line: 18, column: 8, scope: !2)
!69 = !DILocation(line: 19, column: 12, scope: !2)
!70 = !DILocation(line: 19, column: 3, scope: !2)
!71 = !DILocation(line: 20, column: 11, scope: !2)
!72 = !DILocation(line: 20, column: 3, scope: !2)
!73 = !DILabel(scope: !2, name: "done", file: !3, line: 21)
!74 = !DILocation(line: 21, column: 1, scope: !2)
!75 = !DILocation(line: 22, column: 3, scope: !2)
!76 = !DILocation(line: 23, column: 1, scope: !2)
