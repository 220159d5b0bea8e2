; ModuleID = 'testdata/cases/base/memcpy_length.c'
source_filename = "testdata/cases/base/memcpy_length.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5
@c = dso_local global i32 0, align 4, !dbg !8
@__const.main.items = private unnamed_addr constant [3 x ptr] [ptr @a, ptr @b, ptr @c], align 16
@other = dso_local global i32 0, align 4, !dbg !10

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @duplicate(ptr noundef %0, i64 noundef %1) #0 !dbg !20 {
  %3 = alloca ptr, align 8
  %4 = alloca i64, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !29, !DIExpression(), !30)
  store i64 %1, ptr %4, align 8
    #dbg_declare(ptr %4, !31, !DIExpression(), !32)
  %5 = load i64, ptr %4, align 8, !dbg !33
  %6 = mul i64 %5, 8, !dbg !34
  %7 = call noalias ptr @malloc(i64 noundef %6) #4, !dbg !35
  %8 = load ptr, ptr %3, align 8, !dbg !36
  %9 = load i64, ptr %4, align 8, !dbg !37
  %10 = mul i64 %9, 8, !dbg !38
  call void @llvm.memcpy.p0.p0.i64(ptr align 1 %7, ptr align 8 %8, i64 %10, i1 false), !dbg !39
  ret ptr %7, !dbg !40
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !41 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca [3 x ptr], align 16
  %6 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !47, !DIExpression(), !48)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !49, !DIExpression(), !50)
    #dbg_declare(ptr %5, !51, !DIExpression(), !55)
  call void @llvm.memcpy.p0.p0.i64(ptr align 16 %5, ptr align 16 @__const.main.items, i64 24, i1 false), !dbg !55
    #dbg_declare(ptr %6, !56, !DIExpression(), !57)
  %7 = getelementptr inbounds [3 x ptr], ptr %5, i64 0, i64 0, !dbg !58
  %8 = load i32, ptr %3, align 4, !dbg !59
  %9 = add nsw i32 %8, 2, !dbg !60
  %10 = sext i32 %9 to i64, !dbg !59
  %11 = call ptr @duplicate(ptr noundef %7, i64 noundef %10), !dbg !61
  store ptr %11, ptr %6, align 8, !dbg !57
  %12 = load ptr, ptr %6, align 8, !dbg !62
  %13 = getelementptr inbounds ptr, ptr %12, i64 2, !dbg !62
  %14 = load ptr, ptr %13, align 8, !dbg !62
  call void @MAYALIAS(ptr noundef %14, ptr noundef @c) #5, !dbg !63
  %15 = load ptr, ptr %6, align 8, !dbg !64
  %16 = load i32, ptr %3, align 4, !dbg !65
  %17 = sext i32 %16 to i64, !dbg !64
  %18 = getelementptr inbounds ptr, ptr %15, i64 %17, !dbg !64
  %19 = load ptr, ptr %18, align 8, !dbg !64
  call void @MAYALIAS(ptr noundef %19, ptr noundef @b) #5, !dbg !66
  %20 = load ptr, ptr %6, align 8, !dbg !67
  %21 = getelementptr inbounds ptr, ptr %20, i64 1, !dbg !67
  %22 = load ptr, ptr %21, align 8, !dbg !67
  call void @NOALIAS(ptr noundef %22, ptr noundef @other) #5, !dbg !68
  ret i32 0, !dbg !69
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind allocsize(0) }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!12, !13, !14, !15, !16, !17, !18}
!llvm.ident = !{!19}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/memcpy_length.c", directory: ".", checksumkind: CSK_MD5, checksum: "d453d05c1d8b2d6806defe4dfaa7a75a")
!4 = !{!0, !5, !8, !10}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!12 = !{i32 7, !"Dwarf Version", i32 5}
!13 = !{i32 2, !"Debug Info Version", i32 3}
!14 = !{i32 1, !"wchar_size", i32 4}
!15 = !{i32 8, !"PIC Level", i32 2}
!16 = !{i32 7, !"PIE Level", i32 2}
!17 = !{i32 7, !"uwtable", i32 2}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!20 = distinct !DISubprogram(name: "duplicate", scope: !3, file: !3, line: 6, type: !21, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !28)
!21 = !DISubroutineType(types: !22)
!22 = !{!23, !23, !25}
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!25 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !26, line: 18, baseType: !27)
!26 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!27 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!28 = !{}
!29 = !DILocalVariable(name: "from", arg: 1, scope: !20, file: !3, line: 6, type: !23)
!30 = !DILocation(line: 6, column: 28, scope: !20)
!31 = !DILocalVariable(name: "n", arg: 2, scope: !20, file: !3, line: 6, type: !25)
!32 = !DILocation(line: 6, column: 41, scope: !20)
!33 = !DILocation(line: 6, column: 67, scope: !20)
!34 = !DILocation(line: 6, column: 69, scope: !20)
!35 = !DILocation(line: 6, column: 60, scope: !20)
!36 = !DILocation(line: 6, column: 86, scope: !20)
!37 = !DILocation(line: 6, column: 92, scope: !20)
!38 = !DILocation(line: 6, column: 94, scope: !20)
!39 = !DILocation(line: 6, column: 53, scope: !20)
!40 = !DILocation(line: 6, column: 46, scope: !20)
!41 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !42, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !28)
!42 = !DISubroutineType(types: !43)
!43 = !{!7, !7, !44}
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !45, size: 64)
!45 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !46, size: 64)
!46 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!47 = !DILocalVariable(name: "argc", arg: 1, scope: !41, file: !3, line: 8, type: !7)
!48 = !DILocation(line: 8, column: 14, scope: !41)
!49 = !DILocalVariable(name: "argv", arg: 2, scope: !41, file: !3, line: 8, type: !44)
!50 = !DILocation(line: 8, column: 27, scope: !41)
!51 = !DILocalVariable(name: "items", scope: !41, file: !3, line: 9, type: !52)
!52 = !DICompositeType(tag: DW_TAG_array_type, baseType: !24, size: 192, elements: !53)
!53 = !{!54}
!54 = !DISubrange(count: 3)
!55 = !DILocation(line: 9, column: 8, scope: !41)
!56 = !DILocalVariable(name: "copy", scope: !41, file: !3, line: 10, type: !23)
!57 = !DILocation(line: 10, column: 9, scope: !41)
!58 = !DILocation(line: 10, column: 26, scope: !41)
!59 = !DILocation(line: 10, column: 33, scope: !41)
!60 = !DILocation(line: 10, column: 38, scope: !41)
!61 = !DILocation(line: 10, column: 16, scope: !41)
!62 = !DILocation(line: 11, column: 12, scope: !41)
!63 = !DILocation(line: 11, column: 3, scope: !41)
!64 = !DILocation(line: 12, column: 12, scope: !41)
!65 = !DILocation(line: 12, column: 17, scope: !41)
!66 = !DILocation(line: 12, column: 3, scope: !41)
!67 = !DILocation(line: 13, column: 11, scope: !41)
!68 = !DILocation(line: 13, column: 3, scope: !41)
!69 = !DILocation(line: 14, column: 1, scope: !41)
