; ModuleID = 'testdata/cases/base/hooked_wrapper.c'
source_filename = "testdata/cases/base/hooked_wrapper.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.hooks = type { ptr }

@hooks = dso_local global %struct.hooks { ptr @with_header }, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !5
@b = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @with_header(i32 noundef %0) #0 !dbg !25 {
  %2 = alloca i32, align 4
  %3 = alloca ptr, align 8
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !27, !DIExpression(), !28)
    #dbg_declare(ptr %3, !29, !DIExpression(), !32)
  %4 = load i32, ptr %2, align 4, !dbg !33
  %5 = sext i32 %4 to i64, !dbg !33
  %6 = add i64 %5, 8, !dbg !34
  %7 = call noalias ptr @malloc(i64 noundef %6) #5, !dbg !35
  store ptr %7, ptr %3, align 8, !dbg !32
  %8 = load i32, ptr %2, align 4, !dbg !36
  %9 = sext i32 %8 to i64, !dbg !36
  %10 = load ptr, ptr %3, align 8, !dbg !37
  store i64 %9, ptr %10, align 8, !dbg !38
  %11 = load ptr, ptr %3, align 8, !dbg !39
  %12 = getelementptr inbounds i64, ptr %11, i64 1, !dbg !40
  ret ptr %12, !dbg !41
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get(i32 noundef %0) #0 !dbg !42 {
  %2 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !43, !DIExpression(), !44)
  %3 = load ptr, ptr @hooks, align 8, !dbg !45
  %4 = load i32, ptr %2, align 4, !dbg !46
  %5 = call ptr %3(i32 noundef %4), !dbg !47
  ret ptr %5, !dbg !48
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @grow(ptr noundef %0, i64 noundef %1) #0 !dbg !49 {
  %3 = alloca ptr, align 8
  %4 = alloca i64, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !55, !DIExpression(), !56)
  store i64 %1, ptr %4, align 8
    #dbg_declare(ptr %4, !57, !DIExpression(), !58)
  %5 = load ptr, ptr %3, align 8, !dbg !59
  %6 = load i64, ptr %4, align 8, !dbg !60
  %7 = call ptr @realloc(ptr noundef %5, i64 noundef %6) #6, !dbg !61
  store ptr %7, ptr %3, align 8, !dbg !62
  %8 = load ptr, ptr %3, align 8, !dbg !63
  %9 = icmp ne ptr %8, null, !dbg !63
  br i1 %9, label %11, label %10, !dbg !65

10:                                               ; preds = %2
  call void @abort() #7, !dbg !66
  unreachable, !dbg !66

11:                                               ; preds = %2
  %12 = load ptr, ptr %3, align 8, !dbg !67
  ret ptr %12, !dbg !68
}

; Function Attrs: nounwind allocsize(1)
declare ptr @realloc(ptr noundef, i64 noundef) #2

; Function Attrs: noreturn nounwind
declare void @abort() #3

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !69 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
    #dbg_declare(ptr %1, !72, !DIExpression(), !75)
  %5 = call ptr @get(i32 noundef 8), !dbg !76
  store ptr %5, ptr %1, align 8, !dbg !75
    #dbg_declare(ptr %2, !77, !DIExpression(), !78)
  %6 = call ptr @get(i32 noundef 8), !dbg !79
  store ptr %6, ptr %2, align 8, !dbg !78
  %7 = load ptr, ptr %1, align 8, !dbg !80
  store ptr @a, ptr %7, align 8, !dbg !81
  %8 = load ptr, ptr %2, align 8, !dbg !82
  store ptr @b, ptr %8, align 8, !dbg !83
  %9 = load ptr, ptr %1, align 8, !dbg !84
  %10 = load ptr, ptr %9, align 8, !dbg !85
  call void @MAYALIAS(ptr noundef %10, ptr noundef @a) #8, !dbg !86
  %11 = load ptr, ptr %1, align 8, !dbg !87
  %12 = load ptr, ptr %2, align 8, !dbg !88
  call void @NOALIAS(ptr noundef %11, ptr noundef %12) #8, !dbg !89
    #dbg_declare(ptr %3, !90, !DIExpression(), !91)
  %13 = call ptr @grow(ptr noundef null, i64 noundef 8), !dbg !92
  store ptr %13, ptr %3, align 8, !dbg !91
    #dbg_declare(ptr %4, !93, !DIExpression(), !94)
  %14 = call ptr @grow(ptr noundef null, i64 noundef 8), !dbg !95
  store ptr %14, ptr %4, align 8, !dbg !94
  %15 = load ptr, ptr %3, align 8, !dbg !96
  store ptr @a, ptr %15, align 8, !dbg !97
  %16 = load ptr, ptr %4, align 8, !dbg !98
  store ptr @b, ptr %16, align 8, !dbg !99
  %17 = load ptr, ptr %3, align 8, !dbg !100
  %18 = call ptr @grow(ptr noundef %17, i64 noundef 4096), !dbg !101
  store ptr %18, ptr %3, align 8, !dbg !102
  %19 = load ptr, ptr %3, align 8, !dbg !103
  %20 = load ptr, ptr %19, align 8, !dbg !104
  call void @MAYALIAS(ptr noundef %20, ptr noundef @a) #8, !dbg !105
  %21 = load ptr, ptr %3, align 8, !dbg !106
  %22 = load ptr, ptr %21, align 8, !dbg !107
  call void @NOALIAS(ptr noundef %22, ptr noundef @b) #8, !dbg !108
  ret i32 0, !dbg !109
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #4

declare void @NOALIAS(ptr noundef, ptr noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind allocsize(0) }
attributes #6 = { nounwind allocsize(1) }
attributes #7 = { noreturn nounwind }
attributes #8 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!17, !18, !19, !20, !21, !22, !23}
!llvm.ident = !{!24}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "hooks", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/hooked_wrapper.c", directory: ".", checksumkind: CSK_MD5, checksum: "d9e136ff2378876b552844e43e47aba0")
!4 = !{!0, !5, !8}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!10 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "hooks", file: !3, line: 5, size: 64, elements: !11)
!11 = !{!12}
!12 = !DIDerivedType(tag: DW_TAG_member, name: "allocate", scope: !10, file: !3, line: 5, baseType: !13, size: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DISubroutineType(types: !15)
!15 = !{!16, !7}
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!17 = !{i32 7, !"Dwarf Version", i32 5}
!18 = !{i32 2, !"Debug Info Version", i32 3}
!19 = !{i32 1, !"wchar_size", i32 4}
!20 = !{i32 8, !"PIC Level", i32 2}
!21 = !{i32 7, !"PIE Level", i32 2}
!22 = !{i32 7, !"uwtable", i32 2}
!23 = !{i32 7, !"frame-pointer", i32 2}
!24 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!25 = distinct !DISubprogram(name: "with_header", scope: !3, file: !3, line: 4, type: !14, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!26 = !{}
!27 = !DILocalVariable(name: "n", arg: 1, scope: !25, file: !3, line: 4, type: !7)
!28 = !DILocation(line: 4, column: 28, scope: !25)
!29 = !DILocalVariable(name: "p", scope: !25, file: !3, line: 4, type: !30)
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !31, size: 64)
!31 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!32 = !DILocation(line: 4, column: 39, scope: !25)
!33 = !DILocation(line: 4, column: 50, scope: !25)
!34 = !DILocation(line: 4, column: 52, scope: !25)
!35 = !DILocation(line: 4, column: 43, scope: !25)
!36 = !DILocation(line: 4, column: 71, scope: !25)
!37 = !DILocation(line: 4, column: 67, scope: !25)
!38 = !DILocation(line: 4, column: 69, scope: !25)
!39 = !DILocation(line: 4, column: 81, scope: !25)
!40 = !DILocation(line: 4, column: 83, scope: !25)
!41 = !DILocation(line: 4, column: 74, scope: !25)
!42 = distinct !DISubprogram(name: "get", scope: !3, file: !3, line: 8, type: !14, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!43 = !DILocalVariable(name: "n", arg: 1, scope: !42, file: !3, line: 8, type: !7)
!44 = !DILocation(line: 8, column: 20, scope: !42)
!45 = !DILocation(line: 8, column: 38, scope: !42)
!46 = !DILocation(line: 8, column: 47, scope: !42)
!47 = !DILocation(line: 8, column: 32, scope: !42)
!48 = !DILocation(line: 8, column: 25, scope: !42)
!49 = distinct !DISubprogram(name: "grow", scope: !3, file: !3, line: 9, type: !50, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!50 = !DISubroutineType(types: !51)
!51 = !{!16, !16, !52}
!52 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !53, line: 18, baseType: !54)
!53 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!54 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!55 = !DILocalVariable(name: "p", arg: 1, scope: !49, file: !3, line: 9, type: !16)
!56 = !DILocation(line: 9, column: 23, scope: !49)
!57 = !DILocalVariable(name: "n", arg: 2, scope: !49, file: !3, line: 9, type: !52)
!58 = !DILocation(line: 9, column: 33, scope: !49)
!59 = !DILocation(line: 9, column: 50, scope: !49)
!60 = !DILocation(line: 9, column: 53, scope: !49)
!61 = !DILocation(line: 9, column: 42, scope: !49)
!62 = !DILocation(line: 9, column: 40, scope: !49)
!63 = !DILocation(line: 9, column: 62, scope: !64)
!64 = distinct !DILexicalBlock(scope: !49, file: !3, line: 9, column: 61)
!65 = !DILocation(line: 9, column: 61, scope: !49)
!66 = !DILocation(line: 9, column: 65, scope: !64)
!67 = !DILocation(line: 9, column: 81, scope: !49)
!68 = !DILocation(line: 9, column: 74, scope: !49)
!69 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !70, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!70 = !DISubroutineType(types: !71)
!71 = !{!7}
!72 = !DILocalVariable(name: "x", scope: !69, file: !3, line: 12, type: !73)
!73 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !74, size: 64)
!74 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!75 = !DILocation(line: 12, column: 9, scope: !69)
!76 = !DILocation(line: 12, column: 13, scope: !69)
!77 = !DILocalVariable(name: "y", scope: !69, file: !3, line: 12, type: !73)
!78 = !DILocation(line: 12, column: 23, scope: !69)
!79 = !DILocation(line: 12, column: 27, scope: !69)
!80 = !DILocation(line: 13, column: 4, scope: !69)
!81 = !DILocation(line: 13, column: 6, scope: !69)
!82 = !DILocation(line: 13, column: 13, scope: !69)
!83 = !DILocation(line: 13, column: 15, scope: !69)
!84 = !DILocation(line: 14, column: 13, scope: !69)
!85 = !DILocation(line: 14, column: 12, scope: !69)
!86 = !DILocation(line: 14, column: 3, scope: !69)
!87 = !DILocation(line: 15, column: 11, scope: !69)
!88 = !DILocation(line: 15, column: 14, scope: !69)
!89 = !DILocation(line: 15, column: 3, scope: !69)
!90 = !DILocalVariable(name: "v", scope: !69, file: !3, line: 17, type: !73)
!91 = !DILocation(line: 17, column: 9, scope: !69)
!92 = !DILocation(line: 17, column: 13, scope: !69)
!93 = !DILocalVariable(name: "w", scope: !69, file: !3, line: 17, type: !73)
!94 = !DILocation(line: 17, column: 27, scope: !69)
!95 = !DILocation(line: 17, column: 31, scope: !69)
!96 = !DILocation(line: 18, column: 4, scope: !69)
!97 = !DILocation(line: 18, column: 6, scope: !69)
!98 = !DILocation(line: 18, column: 13, scope: !69)
!99 = !DILocation(line: 18, column: 15, scope: !69)
!100 = !DILocation(line: 19, column: 12, scope: !69)
!101 = !DILocation(line: 19, column: 7, scope: !69)
!102 = !DILocation(line: 19, column: 5, scope: !69)
!103 = !DILocation(line: 20, column: 13, scope: !69)
!104 = !DILocation(line: 20, column: 12, scope: !69)
!105 = !DILocation(line: 20, column: 3, scope: !69)
!106 = !DILocation(line: 21, column: 12, scope: !69)
!107 = !DILocation(line: 21, column: 11, scope: !69)
!108 = !DILocation(line: 21, column: 3, scope: !69)
!109 = !DILocation(line: 22, column: 1, scope: !69)
