; ModuleID = 'testdata/cases/base/libc_callbacks.c'
source_filename = "testdata/cases/base/libc_callbacks.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@key = dso_local global i32 7, align 4, !dbg !0
@items = dso_local global [1 x i32] [i32 7], align 4, !dbg !5
@other = dso_local global i32 0, align 4, !dbg !15
@argument = dso_local global i32 0, align 4, !dbg !11
@result = dso_local global i32 0, align 4, !dbg !13

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @compare(ptr noundef %0, ptr noundef %1) #0 !dbg !25 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !31, !DIExpression(), !32)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !33, !DIExpression(), !34)
  %5 = load ptr, ptr %3, align 8, !dbg !35
  call void @MAYALIAS(ptr noundef %5, ptr noundef @key) #3, !dbg !36
  %6 = load ptr, ptr %4, align 8, !dbg !37
  call void @MAYALIAS(ptr noundef %6, ptr noundef @items) #3, !dbg !38
  %7 = load ptr, ptr %4, align 8, !dbg !39
  call void @NOALIAS(ptr noundef %7, ptr noundef @other) #3, !dbg !40
  ret i32 0, !dbg !41
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @worker(ptr noundef %0) #0 !dbg !42 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !46, !DIExpression(), !47)
  %3 = load ptr, ptr %2, align 8, !dbg !48
  call void @MAYALIAS(ptr noundef %3, ptr noundef @argument) #3, !dbg !49
  ret ptr @result, !dbg !50
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !51 {
  %1 = alloca i64, align 8
  %2 = alloca ptr, align 8
  %3 = call ptr @bsearch(ptr noundef @key, ptr noundef @items, i64 noundef 1, i64 noundef 4, ptr noundef @compare), !dbg !54
  call void @MAYALIAS(ptr noundef %3, ptr noundef @items) #3, !dbg !55
    #dbg_declare(ptr %1, !56, !DIExpression(), !60)
    #dbg_declare(ptr %2, !61, !DIExpression(), !62)
  %4 = call i32 @pthread_create(ptr noundef %1, ptr noundef null, ptr noundef @worker, ptr noundef @argument) #4, !dbg !63
  %5 = load i64, ptr %1, align 8, !dbg !64
  %6 = call i32 @pthread_join(i64 noundef %5, ptr noundef %2), !dbg !65
  %7 = load ptr, ptr %2, align 8, !dbg !66
  call void @MAYALIAS(ptr noundef %7, ptr noundef @result) #3, !dbg !67
  %8 = load ptr, ptr %2, align 8, !dbg !68
  call void @NOALIAS(ptr noundef %8, ptr noundef @other) #3, !dbg !69
  ret i32 0, !dbg !70
}

declare ptr @bsearch(ptr noundef, ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1

; Function Attrs: nounwind
declare i32 @pthread_create(ptr noundef, ptr noundef, ptr noundef, ptr noundef) #2

declare i32 @pthread_join(i64 noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }
attributes #4 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!17, !18, !19, !20, !21, !22, !23}
!llvm.ident = !{!24}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "key", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/libc_callbacks.c", directory: ".", checksumkind: CSK_MD5, checksum: "4d86bb37d71dfd8a5f6f11d780a326a0")
!4 = !{!0, !5, !11, !13, !15}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "items", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 32, elements: !9)
!8 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!9 = !{!10}
!10 = !DISubrange(count: 1)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "argument", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "result", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!17 = !{i32 7, !"Dwarf Version", i32 5}
!18 = !{i32 2, !"Debug Info Version", i32 3}
!19 = !{i32 1, !"wchar_size", i32 4}
!20 = !{i32 8, !"PIC Level", i32 2}
!21 = !{i32 7, !"PIE Level", i32 2}
!22 = !{i32 7, !"uwtable", i32 2}
!23 = !{i32 7, !"frame-pointer", i32 2}
!24 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!25 = distinct !DISubprogram(name: "compare", scope: !3, file: !3, line: 7, type: !26, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!26 = !DISubroutineType(types: !27)
!27 = !{!8, !28, !28}
!28 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !29, size: 64)
!29 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!30 = !{}
!31 = !DILocalVariable(name: "k", arg: 1, scope: !25, file: !3, line: 7, type: !28)
!32 = !DILocation(line: 7, column: 25, scope: !25)
!33 = !DILocalVariable(name: "item", arg: 2, scope: !25, file: !3, line: 7, type: !28)
!34 = !DILocation(line: 7, column: 40, scope: !25)
!35 = !DILocation(line: 8, column: 12, scope: !25)
!36 = !DILocation(line: 8, column: 3, scope: !25)
!37 = !DILocation(line: 9, column: 12, scope: !25)
!38 = !DILocation(line: 9, column: 3, scope: !25)
!39 = !DILocation(line: 10, column: 11, scope: !25)
!40 = !DILocation(line: 10, column: 3, scope: !25)
!41 = !DILocation(line: 11, column: 3, scope: !25)
!42 = distinct !DISubprogram(name: "worker", scope: !3, file: !3, line: 14, type: !43, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!43 = !DISubroutineType(types: !44)
!44 = !{!45, !45}
!45 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!46 = !DILocalVariable(name: "p", arg: 1, scope: !42, file: !3, line: 14, type: !45)
!47 = !DILocation(line: 14, column: 20, scope: !42)
!48 = !DILocation(line: 15, column: 12, scope: !42)
!49 = !DILocation(line: 15, column: 3, scope: !42)
!50 = !DILocation(line: 16, column: 3, scope: !42)
!51 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 19, type: !52, scopeLine: 19, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!52 = !DISubroutineType(types: !53)
!53 = !{!8}
!54 = !DILocation(line: 20, column: 12, scope: !51)
!55 = !DILocation(line: 20, column: 3, scope: !51)
!56 = !DILocalVariable(name: "thread", scope: !51, file: !3, line: 21, type: !57)
!57 = !DIDerivedType(tag: DW_TAG_typedef, name: "pthread_t", file: !58, line: 27, baseType: !59)
!58 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/pthreadtypes.h", directory: "", checksumkind: CSK_MD5, checksum: "735e3bf264ff9d8f5d95898b1692fbdb")
!59 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!60 = !DILocation(line: 21, column: 13, scope: !51)
!61 = !DILocalVariable(name: "joined", scope: !51, file: !3, line: 22, type: !45)
!62 = !DILocation(line: 22, column: 9, scope: !51)
!63 = !DILocation(line: 23, column: 3, scope: !51)
!64 = !DILocation(line: 24, column: 16, scope: !51)
!65 = !DILocation(line: 24, column: 3, scope: !51)
!66 = !DILocation(line: 25, column: 12, scope: !51)
!67 = !DILocation(line: 25, column: 3, scope: !51)
!68 = !DILocation(line: 26, column: 11, scope: !51)
!69 = !DILocation(line: 26, column: 3, scope: !51)
!70 = !DILocation(line: 27, column: 1, scope: !51)
