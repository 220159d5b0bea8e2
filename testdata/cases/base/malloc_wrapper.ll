; ModuleID = 'testdata/cases/base/malloc_wrapper.c'
source_filename = "testdata/cases/base/malloc_wrapper.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @xmalloc(i64 noundef %0) #0 !dbg !16 {
  %2 = alloca i64, align 8
  %3 = alloca ptr, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !24, !DIExpression(), !25)
    #dbg_declare(ptr %3, !26, !DIExpression(), !27)
  %4 = load i64, ptr %2, align 8, !dbg !28
  %5 = call noalias ptr @malloc(i64 noundef %4) #5, !dbg !29
  store ptr %5, ptr %3, align 8, !dbg !27
  %6 = load ptr, ptr %3, align 8, !dbg !30
  %7 = icmp ne ptr %6, null, !dbg !30
  br i1 %7, label %9, label %8, !dbg !32

8:                                                ; preds = %1
  call void @abort() #6, !dbg !33
  unreachable, !dbg !33

9:                                                ; preds = %1
  %10 = load ptr, ptr %3, align 8, !dbg !34
  ret ptr %10, !dbg !35
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noreturn nounwind
declare void @abort() #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @xzalloc(i64 noundef %0) #0 !dbg !36 {
  %2 = alloca i64, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !37, !DIExpression(), !38)
  %3 = load i64, ptr %2, align 8, !dbg !39
  %4 = call ptr @xmalloc(i64 noundef %3), !dbg !40
  %5 = load i64, ptr %2, align 8, !dbg !41
  call void @llvm.memset.p0.i64(ptr align 1 %4, i8 0, i64 %5, i1 false), !dbg !42
  ret ptr %4, !dbg !43
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #3

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !44 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !47, !DIExpression(), !50)
  %3 = call ptr @xzalloc(i64 noundef 8), !dbg !51
  store ptr %3, ptr %1, align 8, !dbg !50
    #dbg_declare(ptr %2, !52, !DIExpression(), !53)
  %4 = call ptr @xzalloc(i64 noundef 8), !dbg !54
  store ptr %4, ptr %2, align 8, !dbg !53
  %5 = load ptr, ptr %1, align 8, !dbg !55
  store ptr @a, ptr %5, align 8, !dbg !56
  %6 = load ptr, ptr %2, align 8, !dbg !57
  store ptr @b, ptr %6, align 8, !dbg !58
  %7 = load ptr, ptr %2, align 8, !dbg !59
  %8 = load ptr, ptr %7, align 8, !dbg !60
  call void @MAYALIAS(ptr noundef %8, ptr noundef @b) #7, !dbg !61
  %9 = load ptr, ptr %1, align 8, !dbg !62
  %10 = load ptr, ptr %2, align 8, !dbg !63
  call void @NOALIAS(ptr noundef %9, ptr noundef %10) #7, !dbg !64
  %11 = load ptr, ptr %1, align 8, !dbg !65
  %12 = load ptr, ptr %11, align 8, !dbg !66
  call void @NOALIAS(ptr noundef %12, ptr noundef @b) #7, !dbg !67
  ret i32 0, !dbg !68
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #4

declare void @NOALIAS(ptr noundef, ptr noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind allocsize(0) }
attributes #6 = { noreturn nounwind }
attributes #7 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 10, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/malloc_wrapper.c", directory: ".", checksumkind: CSK_MD5, checksum: "cd89f362379ce613a606ffdfe0a5b910")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 10, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "xmalloc", scope: !3, file: !3, line: 4, type: !17, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!17 = !DISubroutineType(types: !18)
!18 = !{!19, !20}
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!20 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !21, line: 18, baseType: !22)
!21 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!22 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!23 = !{}
!24 = !DILocalVariable(name: "n", arg: 1, scope: !16, file: !3, line: 4, type: !20)
!25 = !DILocation(line: 4, column: 27, scope: !16)
!26 = !DILocalVariable(name: "p", scope: !16, file: !3, line: 5, type: !19)
!27 = !DILocation(line: 5, column: 9, scope: !16)
!28 = !DILocation(line: 5, column: 20, scope: !16)
!29 = !DILocation(line: 5, column: 13, scope: !16)
!30 = !DILocation(line: 6, column: 8, scope: !31)
!31 = distinct !DILexicalBlock(scope: !16, file: !3, line: 6, column: 7)
!32 = !DILocation(line: 6, column: 7, scope: !16)
!33 = !DILocation(line: 6, column: 11, scope: !31)
!34 = !DILocation(line: 7, column: 10, scope: !16)
!35 = !DILocation(line: 7, column: 3, scope: !16)
!36 = distinct !DISubprogram(name: "xzalloc", scope: !3, file: !3, line: 9, type: !17, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!37 = !DILocalVariable(name: "n", arg: 1, scope: !36, file: !3, line: 9, type: !20)
!38 = !DILocation(line: 9, column: 27, scope: !36)
!39 = !DILocation(line: 9, column: 54, scope: !36)
!40 = !DILocation(line: 9, column: 46, scope: !36)
!41 = !DILocation(line: 9, column: 61, scope: !36)
!42 = !DILocation(line: 9, column: 39, scope: !36)
!43 = !DILocation(line: 9, column: 32, scope: !36)
!44 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 12, type: !45, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!45 = !DISubroutineType(types: !46)
!46 = !{!7}
!47 = !DILocalVariable(name: "x", scope: !44, file: !3, line: 13, type: !48)
!48 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !49, size: 64)
!49 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!50 = !DILocation(line: 13, column: 9, scope: !44)
!51 = !DILocation(line: 13, column: 13, scope: !44)
!52 = !DILocalVariable(name: "y", scope: !44, file: !3, line: 13, type: !48)
!53 = !DILocation(line: 13, column: 35, scope: !44)
!54 = !DILocation(line: 13, column: 39, scope: !44)
!55 = !DILocation(line: 14, column: 4, scope: !44)
!56 = !DILocation(line: 14, column: 6, scope: !44)
!57 = !DILocation(line: 14, column: 13, scope: !44)
!58 = !DILocation(line: 14, column: 15, scope: !44)
!59 = !DILocation(line: 15, column: 13, scope: !44)
!60 = !DILocation(line: 15, column: 12, scope: !44)
!61 = !DILocation(line: 15, column: 3, scope: !44)
!62 = !DILocation(line: 16, column: 11, scope: !44)
!63 = !DILocation(line: 16, column: 14, scope: !44)
!64 = !DILocation(line: 16, column: 3, scope: !44)
!65 = !DILocation(line: 17, column: 12, scope: !44)
!66 = !DILocation(line: 17, column: 11, scope: !44)
!67 = !DILocation(line: 17, column: 3, scope: !44)
!68 = !DILocation(line: 18, column: 1, scope: !44)
