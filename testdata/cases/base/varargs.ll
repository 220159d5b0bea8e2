; ModuleID = 'testdata/cases/base/varargs.c'
source_filename = "testdata/cases/base/varargs.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.__va_list_tag = type { i32, i32, ptr, ptr }

@picker = dso_local global ptr @pick, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !5
@b = dso_local global i32 0, align 4, !dbg !8
@other = dso_local global i32 0, align 4, !dbg !10

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @nth(i32 noundef %0, ptr noundef %1) #0 !dbg !24 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca [1 x %struct.__va_list_tag], align 16
  %6 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !37, !DIExpression(), !38)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !39, !DIExpression(), !40)
    #dbg_declare(ptr %5, !41, !DIExpression(), !48)
  %7 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %5, i64 0, i64 0, !dbg !49
  %8 = load ptr, ptr %4, align 8, !dbg !49
  call void @llvm.va_copy.p0(ptr %7, ptr %8), !dbg !49
    #dbg_declare(ptr %6, !50, !DIExpression(), !51)
  store ptr null, ptr %6, align 8, !dbg !51
  br label %9, !dbg !52

9:                                                ; preds = %27, %2
  %10 = load i32, ptr %3, align 4, !dbg !53
  %11 = add nsw i32 %10, -1, !dbg !53
  store i32 %11, ptr %3, align 4, !dbg !53
  %12 = icmp sge i32 %10, 0, !dbg !54
  br i1 %12, label %13, label %30, !dbg !52

13:                                               ; preds = %9
  %14 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %5, i64 0, i64 0, !dbg !55
  %15 = getelementptr inbounds %struct.__va_list_tag, ptr %14, i32 0, i32 0, !dbg !55
  %16 = load i32, ptr %15, align 16, !dbg !55
  %17 = icmp ule i32 %16, 40, !dbg !55
  br i1 %17, label %18, label %23, !dbg !55

18:                                               ; preds = %13
  %19 = getelementptr inbounds %struct.__va_list_tag, ptr %14, i32 0, i32 3, !dbg !55
  %20 = load ptr, ptr %19, align 16, !dbg !55
  %21 = getelementptr i8, ptr %20, i32 %16, !dbg !55
  %22 = add i32 %16, 8, !dbg !55
  store i32 %22, ptr %15, align 16, !dbg !55
  br label %27, !dbg !55

23:                                               ; preds = %13
  %24 = getelementptr inbounds %struct.__va_list_tag, ptr %14, i32 0, i32 2, !dbg !55
  %25 = load ptr, ptr %24, align 8, !dbg !55
  %26 = getelementptr i8, ptr %25, i32 8, !dbg !55
  store ptr %26, ptr %24, align 8, !dbg !55
  br label %27, !dbg !55

27:                                               ; preds = %23, %18
  %28 = phi ptr [ %21, %18 ], [ %25, %23 ], !dbg !55
  %29 = load ptr, ptr %28, align 8, !dbg !55
  store ptr %29, ptr %6, align 8, !dbg !56
  br label %9, !dbg !52, !llvm.loop !57

30:                                               ; preds = %9
  %31 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %5, i64 0, i64 0, !dbg !59
  call void @llvm.va_end.p0(ptr %31), !dbg !59
  %32 = load ptr, ptr %6, align 8, !dbg !60
  ret ptr %32, !dbg !61
}

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.va_copy.p0(ptr, ptr) #1

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.va_end.p0(ptr) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @pick(i32 noundef %0, ...) #0 !dbg !62 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca ptr, align 8
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !63, !DIExpression(), !64)
    #dbg_declare(ptr %3, !65, !DIExpression(), !66)
  %5 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !67
  call void @llvm.va_start.p0(ptr %5), !dbg !67
    #dbg_declare(ptr %4, !68, !DIExpression(), !69)
  %6 = load i32, ptr %2, align 4, !dbg !70
  %7 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !71
  %8 = call ptr @nth(i32 noundef %6, ptr noundef %7), !dbg !72
  store ptr %8, ptr %4, align 8, !dbg !69
  %9 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !73
  call void @llvm.va_end.p0(ptr %9), !dbg !73
  %10 = load ptr, ptr %4, align 8, !dbg !74
  ret ptr %10, !dbg !75
}

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.va_start.p0(ptr) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !76 {
  %1 = load ptr, ptr @picker, align 8, !dbg !79
  %2 = call ptr (i32, ...) %1(i32 noundef 0, ptr noundef @a, ptr noundef @b), !dbg !79
  call void @MAYALIAS(ptr noundef %2, ptr noundef @a) #3, !dbg !80
  %3 = load ptr, ptr @picker, align 8, !dbg !81
  %4 = call ptr (i32, ...) %3(i32 noundef 1, ptr noundef @a, ptr noundef @b), !dbg !81
  call void @MAYALIAS(ptr noundef %4, ptr noundef @b) #3, !dbg !82
  %5 = load ptr, ptr @picker, align 8, !dbg !83
  %6 = call ptr (i32, ...) %5(i32 noundef 1, ptr noundef @a, ptr noundef @b), !dbg !83
  call void @NOALIAS(ptr noundef %6, ptr noundef @other) #3, !dbg !84
  ret i32 0, !dbg !85
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nosync nounwind willreturn }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!16, !17, !18, !19, !20, !21, !22}
!llvm.ident = !{!23}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "picker", scope: !2, file: !3, line: 24, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/varargs.c", directory: ".", checksumkind: CSK_MD5, checksum: "21ac76bf305f07f702579c5e11afa9a0")
!4 = !{!0, !5, !8, !10}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DISubroutineType(types: !14)
!14 = !{!15, !7, null}
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!16 = !{i32 7, !"Dwarf Version", i32 5}
!17 = !{i32 2, !"Debug Info Version", i32 3}
!18 = !{i32 1, !"wchar_size", i32 4}
!19 = !{i32 8, !"PIC Level", i32 2}
!20 = !{i32 7, !"PIE Level", i32 2}
!21 = !{i32 7, !"uwtable", i32 2}
!22 = !{i32 7, !"frame-pointer", i32 2}
!23 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!24 = distinct !DISubprogram(name: "nth", scope: !3, file: !3, line: 7, type: !25, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!25 = !DISubroutineType(types: !26)
!26 = !{!15, !7, !27}
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !28, size: 64)
!28 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__va_list_tag", size: 192, elements: !29)
!29 = !{!30, !32, !33, !35}
!30 = !DIDerivedType(tag: DW_TAG_member, name: "gp_offset", scope: !28, file: !3, baseType: !31, size: 32)
!31 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!32 = !DIDerivedType(tag: DW_TAG_member, name: "fp_offset", scope: !28, file: !3, baseType: !31, size: 32, offset: 32)
!33 = !DIDerivedType(tag: DW_TAG_member, name: "overflow_arg_area", scope: !28, file: !3, baseType: !34, size: 64, offset: 64)
!34 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!35 = !DIDerivedType(tag: DW_TAG_member, name: "reg_save_area", scope: !28, file: !3, baseType: !34, size: 64, offset: 128)
!36 = !{}
!37 = !DILocalVariable(name: "n", arg: 1, scope: !24, file: !3, line: 7, type: !7)
!38 = !DILocation(line: 7, column: 19, scope: !24)
!39 = !DILocalVariable(name: "list", arg: 2, scope: !24, file: !3, line: 7, type: !27)
!40 = !DILocation(line: 7, column: 30, scope: !24)
!41 = !DILocalVariable(name: "own", scope: !24, file: !3, line: 8, type: !42)
!42 = !DIDerivedType(tag: DW_TAG_typedef, name: "va_list", file: !43, line: 12, baseType: !44)
!43 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stdarg_va_list.h", directory: "", checksumkind: CSK_MD5, checksum: "7bd78a282b99fcfe41a9e3c566d14f7d")
!44 = !DIDerivedType(tag: DW_TAG_typedef, name: "__builtin_va_list", file: !3, baseType: !45)
!45 = !DICompositeType(tag: DW_TAG_array_type, baseType: !28, size: 192, elements: !46)
!46 = !{!47}
!47 = !DISubrange(count: 1)
!48 = !DILocation(line: 8, column: 11, scope: !24)
!49 = !DILocation(line: 9, column: 3, scope: !24)
!50 = !DILocalVariable(name: "p", scope: !24, file: !3, line: 10, type: !15)
!51 = !DILocation(line: 10, column: 8, scope: !24)
!52 = !DILocation(line: 11, column: 3, scope: !24)
!53 = !DILocation(line: 11, column: 11, scope: !24)
!54 = !DILocation(line: 11, column: 14, scope: !24)
!55 = !DILocation(line: 11, column: 24, scope: !24)
!56 = !DILocation(line: 11, column: 22, scope: !24)
!57 = distinct !{!57, !52, !55, !58}
!58 = !{!"llvm.loop.mustprogress"}
!59 = !DILocation(line: 12, column: 3, scope: !24)
!60 = !DILocation(line: 13, column: 10, scope: !24)
!61 = !DILocation(line: 13, column: 3, scope: !24)
!62 = distinct !DISubprogram(name: "pick", scope: !3, file: !3, line: 16, type: !13, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!63 = !DILocalVariable(name: "n", arg: 1, scope: !62, file: !3, line: 16, type: !7)
!64 = !DILocation(line: 16, column: 20, scope: !62)
!65 = !DILocalVariable(name: "list", scope: !62, file: !3, line: 17, type: !42)
!66 = !DILocation(line: 17, column: 11, scope: !62)
!67 = !DILocation(line: 18, column: 3, scope: !62)
!68 = !DILocalVariable(name: "p", scope: !62, file: !3, line: 19, type: !15)
!69 = !DILocation(line: 19, column: 8, scope: !62)
!70 = !DILocation(line: 19, column: 16, scope: !62)
!71 = !DILocation(line: 19, column: 19, scope: !62)
!72 = !DILocation(line: 19, column: 12, scope: !62)
!73 = !DILocation(line: 20, column: 3, scope: !62)
!74 = !DILocation(line: 21, column: 10, scope: !62)
!75 = !DILocation(line: 21, column: 3, scope: !62)
!76 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 26, type: !77, scopeLine: 26, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!77 = !DISubroutineType(types: !78)
!78 = !{!7}
!79 = !DILocation(line: 27, column: 12, scope: !76)
!80 = !DILocation(line: 27, column: 3, scope: !76)
!81 = !DILocation(line: 28, column: 12, scope: !76)
!82 = !DILocation(line: 28, column: 3, scope: !76)
!83 = !DILocation(line: 29, column: 11, scope: !76)
!84 = !DILocation(line: 29, column: 3, scope: !76)
!85 = !DILocation(line: 30, column: 1, scope: !76)
