; ModuleID = 'testdata/cases/base/struct_varargs.c'
source_filename = "testdata/cases/base/struct_varargs.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.small = type { ptr, ptr }
%struct.large = type { [4 x i64], ptr }
%struct.__va_list_tag = type { i32, i32, ptr, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5
@__const.main.s = private unnamed_addr constant %struct.small { ptr @a, ptr @b }, align 8
@c = dso_local global i32 0, align 4, !dbg !8
@__const.main.l = private unnamed_addr constant %struct.large { [4 x i64] zeroinitializer, ptr @c }, align 8
@other = dso_local global i32 0, align 4, !dbg !10

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @pick(i32 noundef %0, ...) #0 !dbg !20 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca %struct.small, align 8
  %5 = alloca %struct.large, align 8
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !25, !DIExpression(), !26)
    #dbg_declare(ptr %3, !27, !DIExpression(), !42)
  %6 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !43
  call void @llvm.va_start.p0(ptr %6), !dbg !43
    #dbg_declare(ptr %4, !44, !DIExpression(), !49)
  %7 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !50
  %8 = getelementptr inbounds %struct.__va_list_tag, ptr %7, i32 0, i32 0, !dbg !50
  %9 = load i32, ptr %8, align 16, !dbg !50
  %10 = icmp ule i32 %9, 32, !dbg !50
  br i1 %10, label %11, label %16, !dbg !50

11:                                               ; preds = %1
  %12 = getelementptr inbounds %struct.__va_list_tag, ptr %7, i32 0, i32 3, !dbg !50
  %13 = load ptr, ptr %12, align 16, !dbg !50
  %14 = getelementptr i8, ptr %13, i32 %9, !dbg !50
  %15 = add i32 %9, 16, !dbg !50
  store i32 %15, ptr %8, align 16, !dbg !50
  br label %20, !dbg !50

16:                                               ; preds = %1
  %17 = getelementptr inbounds %struct.__va_list_tag, ptr %7, i32 0, i32 2, !dbg !50
  %18 = load ptr, ptr %17, align 8, !dbg !50
  %19 = getelementptr i8, ptr %18, i32 16, !dbg !50
  store ptr %19, ptr %17, align 8, !dbg !50
  br label %20, !dbg !50

20:                                               ; preds = %16, %11
  %21 = phi ptr [ %14, %11 ], [ %18, %16 ], !dbg !50
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %4, ptr align 8 %21, i64 16, i1 false), !dbg !50
    #dbg_declare(ptr %5, !51, !DIExpression(), !60)
  %22 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !61
  %23 = getelementptr inbounds %struct.__va_list_tag, ptr %22, i32 0, i32 2, !dbg !61
  %24 = load ptr, ptr %23, align 8, !dbg !61
  %25 = getelementptr i8, ptr %24, i32 40, !dbg !61
  store ptr %25, ptr %23, align 8, !dbg !61
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %5, ptr align 8 %24, i64 40, i1 false), !dbg !61
  %26 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !62
  call void @llvm.va_end.p0(ptr %26), !dbg !62
  %27 = load i32, ptr %2, align 4, !dbg !63
  %28 = icmp ne i32 %27, 0, !dbg !63
  br i1 %28, label %29, label %32, !dbg !63

29:                                               ; preds = %20
  %30 = getelementptr inbounds %struct.large, ptr %5, i32 0, i32 1, !dbg !64
  %31 = load ptr, ptr %30, align 8, !dbg !64
  br label %35, !dbg !63

32:                                               ; preds = %20
  %33 = getelementptr inbounds %struct.small, ptr %4, i32 0, i32 1, !dbg !65
  %34 = load ptr, ptr %33, align 8, !dbg !65
  br label %35, !dbg !63

35:                                               ; preds = %32, %29
  %36 = phi ptr [ %31, %29 ], [ %34, %32 ], !dbg !63
  ret ptr %36, !dbg !66
}

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.va_start.p0(ptr) #1

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.va_end.p0(ptr) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !67 {
  %1 = alloca %struct.small, align 8
  %2 = alloca %struct.large, align 8
    #dbg_declare(ptr %1, !70, !DIExpression(), !71)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %1, ptr align 8 @__const.main.s, i64 16, i1 false), !dbg !71
    #dbg_declare(ptr %2, !72, !DIExpression(), !73)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %2, ptr align 8 @__const.main.l, i64 40, i1 false), !dbg !73
  %3 = getelementptr inbounds { ptr, ptr }, ptr %1, i32 0, i32 0, !dbg !74
  %4 = load ptr, ptr %3, align 8, !dbg !74
  %5 = getelementptr inbounds { ptr, ptr }, ptr %1, i32 0, i32 1, !dbg !74
  %6 = load ptr, ptr %5, align 8, !dbg !74
  %7 = call ptr (i32, ...) @pick(i32 noundef 0, ptr %4, ptr %6, ptr noundef byval(%struct.large) align 8 %2), !dbg !74
  call void @MAYALIAS(ptr noundef %7, ptr noundef @b) #4, !dbg !75
  %8 = getelementptr inbounds { ptr, ptr }, ptr %1, i32 0, i32 0, !dbg !76
  %9 = load ptr, ptr %8, align 8, !dbg !76
  %10 = getelementptr inbounds { ptr, ptr }, ptr %1, i32 0, i32 1, !dbg !76
  %11 = load ptr, ptr %10, align 8, !dbg !76
  %12 = call ptr (i32, ...) @pick(i32 noundef 1, ptr %9, ptr %11, ptr noundef byval(%struct.large) align 8 %2), !dbg !76
  call void @MAYALIAS(ptr noundef %12, ptr noundef @c) #4, !dbg !77
  %13 = getelementptr inbounds { ptr, ptr }, ptr %1, i32 0, i32 0, !dbg !78
  %14 = load ptr, ptr %13, align 8, !dbg !78
  %15 = getelementptr inbounds { ptr, ptr }, ptr %1, i32 0, i32 1, !dbg !78
  %16 = load ptr, ptr %15, align 8, !dbg !78
  %17 = call ptr (i32, ...) @pick(i32 noundef 1, ptr %14, ptr %16, ptr noundef byval(%struct.large) align 8 %2), !dbg !78
  call void @NOALIAS(ptr noundef %17, ptr noundef @other) #4, !dbg !79
  ret i32 0, !dbg !80
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nosync nounwind willreturn }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!12, !13, !14, !15, !16, !17, !18}
!llvm.ident = !{!19}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 7, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/struct_varargs.c", directory: ".", checksumkind: CSK_MD5, checksum: "c3542001c1f09a8beaf84f3ebcd7b76a")
!4 = !{!0, !5, !8, !10}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 7, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 7, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 7, type: !7, isLocal: false, isDefinition: true)
!12 = !{i32 7, !"Dwarf Version", i32 5}
!13 = !{i32 2, !"Debug Info Version", i32 3}
!14 = !{i32 1, !"wchar_size", i32 4}
!15 = !{i32 8, !"PIC Level", i32 2}
!16 = !{i32 7, !"PIE Level", i32 2}
!17 = !{i32 7, !"uwtable", i32 2}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!20 = distinct !DISubprogram(name: "pick", scope: !3, file: !3, line: 9, type: !21, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!21 = !DISubroutineType(types: !22)
!22 = !{!23, !7, null}
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!24 = !{}
!25 = !DILocalVariable(name: "which", arg: 1, scope: !20, file: !3, line: 9, type: !7)
!26 = !DILocation(line: 9, column: 20, scope: !20)
!27 = !DILocalVariable(name: "list", scope: !20, file: !3, line: 10, type: !28)
!28 = !DIDerivedType(tag: DW_TAG_typedef, name: "va_list", file: !29, line: 12, baseType: !30)
!29 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stdarg_va_list.h", directory: "", checksumkind: CSK_MD5, checksum: "7bd78a282b99fcfe41a9e3c566d14f7d")
!30 = !DIDerivedType(tag: DW_TAG_typedef, name: "__builtin_va_list", file: !3, baseType: !31)
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !32, size: 192, elements: !40)
!32 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__va_list_tag", size: 192, elements: !33)
!33 = !{!34, !36, !37, !39}
!34 = !DIDerivedType(tag: DW_TAG_member, name: "gp_offset", scope: !32, file: !3, line: 10, baseType: !35, size: 32)
!35 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "fp_offset", scope: !32, file: !3, line: 10, baseType: !35, size: 32, offset: 32)
!37 = !DIDerivedType(tag: DW_TAG_member, name: "overflow_arg_area", scope: !32, file: !3, line: 10, baseType: !38, size: 64, offset: 64)
!38 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!39 = !DIDerivedType(tag: DW_TAG_member, name: "reg_save_area", scope: !32, file: !3, line: 10, baseType: !38, size: 64, offset: 128)
!40 = !{!41}
!41 = !DISubrange(count: 1)
!42 = !DILocation(line: 10, column: 11, scope: !20)
!43 = !DILocation(line: 11, column: 3, scope: !20)
!44 = !DILocalVariable(name: "s", scope: !20, file: !3, line: 12, type: !45)
!45 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "small", file: !3, line: 5, size: 128, elements: !46)
!46 = !{!47, !48}
!47 = !DIDerivedType(tag: DW_TAG_member, name: "p", scope: !45, file: !3, line: 5, baseType: !23, size: 64)
!48 = !DIDerivedType(tag: DW_TAG_member, name: "q", scope: !45, file: !3, line: 5, baseType: !23, size: 64, offset: 64)
!49 = !DILocation(line: 12, column: 16, scope: !20)
!50 = !DILocation(line: 12, column: 20, scope: !20)
!51 = !DILocalVariable(name: "l", scope: !20, file: !3, line: 13, type: !52)
!52 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "large", file: !3, line: 6, size: 320, elements: !53)
!53 = !{!54, !59}
!54 = !DIDerivedType(tag: DW_TAG_member, name: "pad", scope: !52, file: !3, line: 6, baseType: !55, size: 256)
!55 = !DICompositeType(tag: DW_TAG_array_type, baseType: !56, size: 256, elements: !57)
!56 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!57 = !{!58}
!58 = !DISubrange(count: 4)
!59 = !DIDerivedType(tag: DW_TAG_member, name: "p", scope: !52, file: !3, line: 6, baseType: !23, size: 64, offset: 256)
!60 = !DILocation(line: 13, column: 16, scope: !20)
!61 = !DILocation(line: 13, column: 20, scope: !20)
!62 = !DILocation(line: 14, column: 3, scope: !20)
!63 = !DILocation(line: 15, column: 10, scope: !20)
!64 = !DILocation(line: 15, column: 20, scope: !20)
!65 = !DILocation(line: 15, column: 26, scope: !20)
!66 = !DILocation(line: 15, column: 3, scope: !20)
!67 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 18, type: !68, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!68 = !DISubroutineType(types: !69)
!69 = !{!7}
!70 = !DILocalVariable(name: "s", scope: !67, file: !3, line: 19, type: !45)
!71 = !DILocation(line: 19, column: 16, scope: !67)
!72 = !DILocalVariable(name: "l", scope: !67, file: !3, line: 20, type: !52)
!73 = !DILocation(line: 20, column: 16, scope: !67)
!74 = !DILocation(line: 21, column: 12, scope: !67)
!75 = !DILocation(line: 21, column: 3, scope: !67)
!76 = !DILocation(line: 22, column: 12, scope: !67)
!77 = !DILocation(line: 22, column: 3, scope: !67)
!78 = !DILocation(line: 23, column: 11, scope: !67)
!79 = !DILocation(line: 23, column: 3, scope: !67)
!80 = !DILocation(line: 24, column: 1, scope: !67)
