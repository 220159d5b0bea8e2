; ModuleID = 'testdata/cases/types/struct_after_header.c'
source_filename = "testdata/cases/types/struct_after_header.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.index = type { i32, ptr, ptr }
%struct.column = type { ptr, ptr }

@values = dso_local global [2 x i32] zeroinitializer, align 4, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @create(i32 noundef %0) #0 !dbg !28 {
  %2 = alloca i32, align 4
  %3 = alloca ptr, align 8
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !38, !DIExpression(), !39)
    #dbg_declare(ptr %3, !40, !DIExpression(), !41)
  %4 = load i32, ptr %2, align 4, !dbg !42
  %5 = sext i32 %4 to i64, !dbg !42
  %6 = mul i64 %5, 16, !dbg !43
  %7 = add i64 24, %6, !dbg !44
  %8 = add i64 %7, 8, !dbg !45
  %9 = call noalias ptr @calloc(i64 noundef 1, i64 noundef %8) #3, !dbg !46
  store ptr %9, ptr %3, align 8, !dbg !41
  %10 = load ptr, ptr %3, align 8, !dbg !47
  %11 = getelementptr inbounds %struct.index, ptr %10, i64 1, !dbg !47
  %12 = load ptr, ptr %3, align 8, !dbg !48
  %13 = getelementptr inbounds %struct.index, ptr %12, i32 0, i32 1, !dbg !49
  store ptr %11, ptr %13, align 8, !dbg !50
  %14 = load ptr, ptr %3, align 8, !dbg !51
  %15 = getelementptr inbounds %struct.index, ptr %14, i32 0, i32 1, !dbg !52
  %16 = load ptr, ptr %15, align 8, !dbg !52
  %17 = load i32, ptr %2, align 4, !dbg !53
  %18 = sext i32 %17 to i64, !dbg !51
  %19 = getelementptr inbounds %struct.column, ptr %16, i64 %18, !dbg !51
  %20 = load ptr, ptr %3, align 8, !dbg !54
  %21 = getelementptr inbounds %struct.index, ptr %20, i32 0, i32 2, !dbg !55
  store ptr %19, ptr %21, align 8, !dbg !56
  %22 = load ptr, ptr %3, align 8, !dbg !57
  ret ptr %22, !dbg !58
}

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !59 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !63, !DIExpression(), !64)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !65, !DIExpression(), !66)
    #dbg_declare(ptr %5, !67, !DIExpression(), !68)
  %6 = load i32, ptr %3, align 4, !dbg !69
  %7 = add nsw i32 %6, 1, !dbg !70
  %8 = call ptr @create(i32 noundef %7), !dbg !71
  store ptr %8, ptr %5, align 8, !dbg !68
  %9 = load ptr, ptr %5, align 8, !dbg !72
  %10 = getelementptr inbounds %struct.index, ptr %9, i32 0, i32 1, !dbg !73
  %11 = load ptr, ptr %10, align 8, !dbg !73
  %12 = load i32, ptr %3, align 4, !dbg !74
  %13 = sext i32 %12 to i64, !dbg !72
  %14 = getelementptr inbounds %struct.column, ptr %11, i64 %13, !dbg !72
  %15 = getelementptr inbounds %struct.column, ptr %14, i32 0, i32 1, !dbg !75
  store ptr @values, ptr %15, align 8, !dbg !76
  %16 = load ptr, ptr %5, align 8, !dbg !77
  %17 = getelementptr inbounds %struct.index, ptr %16, i64 1, !dbg !78
  %18 = load i32, ptr %3, align 4, !dbg !79
  %19 = sext i32 %18 to i64, !dbg !80
  %20 = getelementptr inbounds %struct.column, ptr %17, i64 %19, !dbg !80
  %21 = getelementptr inbounds %struct.column, ptr %20, i32 0, i32 1, !dbg !81
  %22 = load ptr, ptr %21, align 8, !dbg !81
  call void @MAYALIAS(ptr noundef %22, ptr noundef @values) #4, !dbg !82
  ret i32 0, !dbg !83
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0,1) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!20, !21, !22, !23, !24, !25, !26}
!llvm.ident = !{!27}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "values", scope: !2, file: !3, line: 6, type: !17, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !16, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/struct_after_header.c", directory: ".", checksumkind: CSK_MD5, checksum: "302c25c64e190e037acfafec1328b9c1")
!4 = !{!5, !15}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "column", file: !3, line: 4, size: 128, elements: !7)
!7 = !{!8, !12}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !6, file: !3, line: 4, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !11)
!11 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "values", scope: !6, file: !3, line: 4, baseType: !13, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!16 = !{!0}
!17 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 64, elements: !18)
!18 = !{!19}
!19 = !DISubrange(count: 2)
!20 = !{i32 7, !"Dwarf Version", i32 5}
!21 = !{i32 2, !"Debug Info Version", i32 3}
!22 = !{i32 1, !"wchar_size", i32 4}
!23 = !{i32 8, !"PIC Level", i32 2}
!24 = !{i32 7, !"PIE Level", i32 2}
!25 = !{i32 7, !"uwtable", i32 2}
!26 = !{i32 7, !"frame-pointer", i32 2}
!27 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!28 = distinct !DISubprogram(name: "create", scope: !3, file: !3, line: 7, type: !29, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !37)
!29 = !DISubroutineType(types: !30)
!30 = !{!31, !14}
!31 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !32, size: 64)
!32 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "index", file: !3, line: 5, size: 192, elements: !33)
!33 = !{!34, !35, !36}
!34 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !32, file: !3, line: 5, baseType: !14, size: 32)
!35 = !DIDerivedType(tag: DW_TAG_member, name: "columns", scope: !32, file: !3, line: 5, baseType: !5, size: 64, offset: 64)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "label", scope: !32, file: !3, line: 5, baseType: !15, size: 64, offset: 128)
!37 = !{}
!38 = !DILocalVariable(name: "n", arg: 1, scope: !28, file: !3, line: 7, type: !14)
!39 = !DILocation(line: 7, column: 31, scope: !28)
!40 = !DILocalVariable(name: "x", scope: !28, file: !3, line: 8, type: !31)
!41 = !DILocation(line: 8, column: 17, scope: !28)
!42 = !DILocation(line: 8, column: 43, scope: !28)
!43 = !DILocation(line: 8, column: 45, scope: !28)
!44 = !DILocation(line: 8, column: 41, scope: !28)
!45 = !DILocation(line: 8, column: 69, scope: !28)
!46 = !DILocation(line: 8, column: 21, scope: !28)
!47 = !DILocation(line: 9, column: 34, scope: !28)
!48 = !DILocation(line: 9, column: 3, scope: !28)
!49 = !DILocation(line: 9, column: 6, scope: !28)
!50 = !DILocation(line: 9, column: 14, scope: !28)
!51 = !DILocation(line: 10, column: 23, scope: !28)
!52 = !DILocation(line: 10, column: 26, scope: !28)
!53 = !DILocation(line: 10, column: 34, scope: !28)
!54 = !DILocation(line: 10, column: 3, scope: !28)
!55 = !DILocation(line: 10, column: 6, scope: !28)
!56 = !DILocation(line: 10, column: 12, scope: !28)
!57 = !DILocation(line: 11, column: 10, scope: !28)
!58 = !DILocation(line: 11, column: 3, scope: !28)
!59 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 13, type: !60, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !37)
!60 = !DISubroutineType(types: !61)
!61 = !{!14, !14, !62}
!62 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!63 = !DILocalVariable(name: "argc", arg: 1, scope: !59, file: !3, line: 13, type: !14)
!64 = !DILocation(line: 13, column: 14, scope: !59)
!65 = !DILocalVariable(name: "argv", arg: 2, scope: !59, file: !3, line: 13, type: !62)
!66 = !DILocation(line: 13, column: 27, scope: !59)
!67 = !DILocalVariable(name: "x", scope: !59, file: !3, line: 14, type: !31)
!68 = !DILocation(line: 14, column: 17, scope: !59)
!69 = !DILocation(line: 14, column: 28, scope: !59)
!70 = !DILocation(line: 14, column: 33, scope: !59)
!71 = !DILocation(line: 14, column: 21, scope: !59)
!72 = !DILocation(line: 15, column: 3, scope: !59)
!73 = !DILocation(line: 15, column: 6, scope: !59)
!74 = !DILocation(line: 15, column: 14, scope: !59)
!75 = !DILocation(line: 15, column: 20, scope: !59)
!76 = !DILocation(line: 15, column: 27, scope: !59)
!77 = !DILocation(line: 16, column: 31, scope: !59)
!78 = !DILocation(line: 16, column: 33, scope: !59)
!79 = !DILocation(line: 16, column: 39, scope: !59)
!80 = !DILocation(line: 16, column: 12, scope: !59)
!81 = !DILocation(line: 16, column: 45, scope: !59)
!82 = !DILocation(line: 16, column: 3, scope: !59)
!83 = !DILocation(line: 17, column: 1, scope: !59)
