; ModuleID = 'testdata/cases/flow/varargs_contexts.c'
source_filename = "testdata/cases/flow/varargs_contexts.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.__va_list_tag = type { i32, i32, ptr, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5
@right = dso_local global ptr null, align 8, !dbg !11
@left = dso_local global ptr null, align 8, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @first(i32 noundef %0, ...) #0 !dbg !21 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca ptr, align 8
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !25, !DIExpression(), !26)
    #dbg_declare(ptr %3, !27, !DIExpression(), !42)
  %5 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !43
  call void @llvm.va_start.p0(ptr %5), !dbg !43
    #dbg_declare(ptr %4, !44, !DIExpression(), !45)
  %6 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !46
  %7 = getelementptr inbounds %struct.__va_list_tag, ptr %6, i32 0, i32 0, !dbg !46
  %8 = load i32, ptr %7, align 16, !dbg !46
  %9 = icmp ule i32 %8, 40, !dbg !46
  br i1 %9, label %10, label %15, !dbg !46

10:                                               ; preds = %1
  %11 = getelementptr inbounds %struct.__va_list_tag, ptr %6, i32 0, i32 3, !dbg !46
  %12 = load ptr, ptr %11, align 16, !dbg !46
  %13 = getelementptr i8, ptr %12, i32 %8, !dbg !46
  %14 = add i32 %8, 8, !dbg !46
  store i32 %14, ptr %7, align 16, !dbg !46
  br label %19, !dbg !46

15:                                               ; preds = %1
  %16 = getelementptr inbounds %struct.__va_list_tag, ptr %6, i32 0, i32 2, !dbg !46
  %17 = load ptr, ptr %16, align 8, !dbg !46
  %18 = getelementptr i8, ptr %17, i32 8, !dbg !46
  store ptr %18, ptr %16, align 8, !dbg !46
  br label %19, !dbg !46

19:                                               ; preds = %15, %10
  %20 = phi ptr [ %13, %10 ], [ %17, %15 ], !dbg !46
  %21 = load ptr, ptr %20, align 8, !dbg !46
  store ptr %21, ptr %4, align 8, !dbg !45
  %22 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !47
  call void @llvm.va_end.p0(ptr %22), !dbg !47
  %23 = load ptr, ptr %4, align 8, !dbg !48
  ret ptr %23, !dbg !49
}

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.va_start.p0(ptr) #1

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.va_end.p0(ptr) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @cross(i32 noundef %0, ...) #0 !dbg !50 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !51, !DIExpression(), !52)
    #dbg_declare(ptr %3, !53, !DIExpression(), !54)
  %6 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !55
  call void @llvm.va_start.p0(ptr %6), !dbg !55
    #dbg_declare(ptr %4, !56, !DIExpression(), !58)
  %7 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !59
  %8 = getelementptr inbounds %struct.__va_list_tag, ptr %7, i32 0, i32 0, !dbg !59
  %9 = load i32, ptr %8, align 16, !dbg !59
  %10 = icmp ule i32 %9, 40, !dbg !59
  br i1 %10, label %11, label %16, !dbg !59

11:                                               ; preds = %1
  %12 = getelementptr inbounds %struct.__va_list_tag, ptr %7, i32 0, i32 3, !dbg !59
  %13 = load ptr, ptr %12, align 16, !dbg !59
  %14 = getelementptr i8, ptr %13, i32 %9, !dbg !59
  %15 = add i32 %9, 8, !dbg !59
  store i32 %15, ptr %8, align 16, !dbg !59
  br label %20, !dbg !59

16:                                               ; preds = %1
  %17 = getelementptr inbounds %struct.__va_list_tag, ptr %7, i32 0, i32 2, !dbg !59
  %18 = load ptr, ptr %17, align 8, !dbg !59
  %19 = getelementptr i8, ptr %18, i32 8, !dbg !59
  store ptr %19, ptr %17, align 8, !dbg !59
  br label %20, !dbg !59

20:                                               ; preds = %16, %11
  %21 = phi ptr [ %14, %11 ], [ %18, %16 ], !dbg !59
  %22 = load ptr, ptr %21, align 8, !dbg !59
  store ptr %22, ptr %4, align 8, !dbg !58
    #dbg_declare(ptr %5, !60, !DIExpression(), !61)
  %23 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !62
  %24 = getelementptr inbounds %struct.__va_list_tag, ptr %23, i32 0, i32 0, !dbg !62
  %25 = load i32, ptr %24, align 16, !dbg !62
  %26 = icmp ule i32 %25, 40, !dbg !62
  br i1 %26, label %27, label %32, !dbg !62

27:                                               ; preds = %20
  %28 = getelementptr inbounds %struct.__va_list_tag, ptr %23, i32 0, i32 3, !dbg !62
  %29 = load ptr, ptr %28, align 16, !dbg !62
  %30 = getelementptr i8, ptr %29, i32 %25, !dbg !62
  %31 = add i32 %25, 8, !dbg !62
  store i32 %31, ptr %24, align 16, !dbg !62
  br label %36, !dbg !62

32:                                               ; preds = %20
  %33 = getelementptr inbounds %struct.__va_list_tag, ptr %23, i32 0, i32 2, !dbg !62
  %34 = load ptr, ptr %33, align 8, !dbg !62
  %35 = getelementptr i8, ptr %34, i32 8, !dbg !62
  store ptr %35, ptr %33, align 8, !dbg !62
  br label %36, !dbg !62

36:                                               ; preds = %32, %27
  %37 = phi ptr [ %30, %27 ], [ %34, %32 ], !dbg !62
  %38 = load ptr, ptr %37, align 8, !dbg !62
  store ptr %38, ptr %5, align 8, !dbg !61
  %39 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !63
  call void @llvm.va_end.p0(ptr %39), !dbg !63
  %40 = load ptr, ptr %4, align 8, !dbg !64
  store ptr @a, ptr %40, align 8, !dbg !65
  %41 = load ptr, ptr %5, align 8, !dbg !66
  %42 = load ptr, ptr %41, align 8, !dbg !67
  ret ptr %42, !dbg !68
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !69 {
  %1 = call ptr (i32, ...) @first(i32 noundef 1, ptr noundef @a), !dbg !72
  call void @MAYALIAS(ptr noundef %1, ptr noundef @a) #3, !dbg !73
  %2 = call ptr (i32, ...) @first(i32 noundef 1, ptr noundef @a), !dbg !74
  %3 = call ptr (i32, ...) @first(i32 noundef 1, ptr noundef @b), !dbg !75
  call void @NOALIAS(ptr noundef %2, ptr noundef %3) #3, !dbg !76
  store ptr @b, ptr @right, align 8, !dbg !77
  %4 = call ptr (i32, ...) @cross(i32 noundef 2, ptr noundef @left, ptr noundef @right), !dbg !78
  call void @MAYALIAS(ptr noundef %4, ptr noundef @b) #3, !dbg !79
  ret i32 0, !dbg !80
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nosync nounwind willreturn }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!13, !14, !15, !16, !17, !18, !19}
!llvm.ident = !{!20}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/varargs_contexts.c", directory: ".", checksumkind: CSK_MD5, checksum: "56d566cfc6ed976767e0db78624e4c5a")
!4 = !{!0, !5, !8, !11}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "left", scope: !2, file: !3, line: 6, type: !10, isLocal: false, isDefinition: true)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "right", scope: !2, file: !3, line: 6, type: !10, isLocal: false, isDefinition: true)
!13 = !{i32 7, !"Dwarf Version", i32 5}
!14 = !{i32 2, !"Debug Info Version", i32 3}
!15 = !{i32 1, !"wchar_size", i32 4}
!16 = !{i32 8, !"PIC Level", i32 2}
!17 = !{i32 7, !"PIE Level", i32 2}
!18 = !{i32 7, !"uwtable", i32 2}
!19 = !{i32 7, !"frame-pointer", i32 2}
!20 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!21 = distinct !DISubprogram(name: "first", scope: !3, file: !3, line: 8, type: !22, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!22 = !DISubroutineType(types: !23)
!23 = !{!10, !7, null}
!24 = !{}
!25 = !DILocalVariable(name: "n", arg: 1, scope: !21, file: !3, line: 8, type: !7)
!26 = !DILocation(line: 8, column: 21, scope: !21)
!27 = !DILocalVariable(name: "args", scope: !21, file: !3, line: 9, type: !28)
!28 = !DIDerivedType(tag: DW_TAG_typedef, name: "va_list", file: !29, line: 12, baseType: !30)
!29 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stdarg_va_list.h", directory: "", checksumkind: CSK_MD5, checksum: "7bd78a282b99fcfe41a9e3c566d14f7d")
!30 = !DIDerivedType(tag: DW_TAG_typedef, name: "__builtin_va_list", file: !3, baseType: !31)
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !32, size: 192, elements: !40)
!32 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__va_list_tag", size: 192, elements: !33)
!33 = !{!34, !36, !37, !39}
!34 = !DIDerivedType(tag: DW_TAG_member, name: "gp_offset", scope: !32, file: !3, line: 9, baseType: !35, size: 32)
!35 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "fp_offset", scope: !32, file: !3, line: 9, baseType: !35, size: 32, offset: 32)
!37 = !DIDerivedType(tag: DW_TAG_member, name: "overflow_arg_area", scope: !32, file: !3, line: 9, baseType: !38, size: 64, offset: 64)
!38 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!39 = !DIDerivedType(tag: DW_TAG_member, name: "reg_save_area", scope: !32, file: !3, line: 9, baseType: !38, size: 64, offset: 128)
!40 = !{!41}
!41 = !DISubrange(count: 1)
!42 = !DILocation(line: 9, column: 11, scope: !21)
!43 = !DILocation(line: 10, column: 3, scope: !21)
!44 = !DILocalVariable(name: "p", scope: !21, file: !3, line: 11, type: !10)
!45 = !DILocation(line: 11, column: 8, scope: !21)
!46 = !DILocation(line: 11, column: 12, scope: !21)
!47 = !DILocation(line: 12, column: 3, scope: !21)
!48 = !DILocation(line: 13, column: 10, scope: !21)
!49 = !DILocation(line: 13, column: 3, scope: !21)
!50 = distinct !DISubprogram(name: "cross", scope: !3, file: !3, line: 16, type: !22, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!51 = !DILocalVariable(name: "n", arg: 1, scope: !50, file: !3, line: 16, type: !7)
!52 = !DILocation(line: 16, column: 21, scope: !50)
!53 = !DILocalVariable(name: "args", scope: !50, file: !3, line: 17, type: !28)
!54 = !DILocation(line: 17, column: 11, scope: !50)
!55 = !DILocation(line: 18, column: 3, scope: !50)
!56 = !DILocalVariable(name: "x", scope: !50, file: !3, line: 19, type: !57)
!57 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!58 = !DILocation(line: 19, column: 9, scope: !50)
!59 = !DILocation(line: 19, column: 13, scope: !50)
!60 = !DILocalVariable(name: "y", scope: !50, file: !3, line: 19, type: !57)
!61 = !DILocation(line: 19, column: 37, scope: !50)
!62 = !DILocation(line: 19, column: 41, scope: !50)
!63 = !DILocation(line: 20, column: 3, scope: !50)
!64 = !DILocation(line: 21, column: 4, scope: !50)
!65 = !DILocation(line: 21, column: 6, scope: !50)
!66 = !DILocation(line: 22, column: 11, scope: !50)
!67 = !DILocation(line: 22, column: 10, scope: !50)
!68 = !DILocation(line: 22, column: 3, scope: !50)
!69 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 25, type: !70, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!70 = !DISubroutineType(types: !71)
!71 = !{!7}
!72 = !DILocation(line: 26, column: 12, scope: !69)
!73 = !DILocation(line: 26, column: 3, scope: !69)
!74 = !DILocation(line: 27, column: 11, scope: !69)
!75 = !DILocation(line: 27, column: 25, scope: !69)
!76 = !DILocation(line: 27, column: 3, scope: !69)
!77 = !DILocation(line: 28, column: 9, scope: !69)
!78 = !DILocation(line: 29, column: 12, scope: !69)
!79 = !DILocation(line: 29, column: 3, scope: !69)
!80 = !DILocation(line: 30, column: 1, scope: !69)
