; ModuleID = 'testdata/cases/base/rebase.c'
source_filename = "testdata/cases/base/rebase.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@length = dso_local global i64 0, align 8, !dbg !0
@old = dso_local global [16 x i8] zeroinitializer, align 16, !dbg !11
@new = dso_local global [16 x i8] zeroinitializer, align 16, !dbg !16
@other = dso_local global [16 x i8] zeroinitializer, align 16, !dbg !18

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @rebase(ptr noundef %0, ptr noundef %1, ptr noundef %2) #0 !dbg !31 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca i64, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !35, !DIExpression(), !36)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !37, !DIExpression(), !38)
  store ptr %2, ptr %6, align 8
    #dbg_declare(ptr %6, !39, !DIExpression(), !40)
    #dbg_declare(ptr %7, !41, !DIExpression(), !44)
  %8 = load ptr, ptr %6, align 8, !dbg !45
  %9 = ptrtoint ptr %8 to i64, !dbg !46
  %10 = load ptr, ptr %5, align 8, !dbg !47
  %11 = ptrtoint ptr %10 to i64, !dbg !48
  %12 = sub nsw i64 %9, %11, !dbg !49
  store i64 %12, ptr %7, align 8, !dbg !44
  %13 = load ptr, ptr %4, align 8, !dbg !50
  %14 = load i64, ptr %7, align 8, !dbg !51
  %15 = getelementptr inbounds i8, ptr %13, i64 %14, !dbg !52
  ret ptr %15, !dbg !53
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @measure(ptr noundef %0, ptr noundef %1) #0 !dbg !54 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !57, !DIExpression(), !58)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !59, !DIExpression(), !60)
  %5 = load ptr, ptr %4, align 8, !dbg !61
  %6 = load ptr, ptr %3, align 8, !dbg !62
  %7 = ptrtoint ptr %5 to i64, !dbg !63
  %8 = ptrtoint ptr %6 to i64, !dbg !63
  %9 = sub i64 %7, %8, !dbg !63
  store i64 %9, ptr @length, align 8, !dbg !64
  ret void, !dbg !65
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !66 {
  %1 = call ptr @rebase(ptr noundef getelementptr inbounds (i8, ptr @old, i64 2), ptr noundef @old, ptr noundef @new), !dbg !70
  call void @MAYALIAS(ptr noundef %1, ptr noundef getelementptr inbounds (i8, ptr @new, i64 2)) #2, !dbg !71
  call void @measure(ptr noundef @other, ptr noundef getelementptr inbounds (i8, ptr @other, i64 3)), !dbg !72
  %2 = load i64, ptr @length, align 8, !dbg !73
  %3 = inttoptr i64 %2 to ptr, !dbg !74
  call void @NOALIAS(ptr noundef %3, ptr noundef getelementptr inbounds (i8, ptr @other, i64 3)) #2, !dbg !75
  ret i32 0, !dbg !76
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!23, !24, !25, !26, !27, !28, !29}
!llvm.ident = !{!30}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "length", scope: !2, file: !3, line: 5, type: !20, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/rebase.c", directory: ".", checksumkind: CSK_MD5, checksum: "c969c37847ed04e7b1096f01fdaef826")
!4 = !{!5, !8}
!5 = !DIDerivedType(tag: DW_TAG_typedef, name: "intptr_t", file: !6, line: 87, baseType: !7)
!6 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!7 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!10 = !{!11, !16, !18, !0}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "old", scope: !2, file: !3, line: 4, type: !13, isLocal: false, isDefinition: true)
!13 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 128, elements: !14)
!14 = !{!15}
!15 = !DISubrange(count: 16)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "new", scope: !2, file: !3, line: 4, type: !13, isLocal: false, isDefinition: true)
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 4, type: !13, isLocal: false, isDefinition: true)
!20 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !21, line: 18, baseType: !22)
!21 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!22 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!23 = !{i32 7, !"Dwarf Version", i32 5}
!24 = !{i32 2, !"Debug Info Version", i32 3}
!25 = !{i32 1, !"wchar_size", i32 4}
!26 = !{i32 8, !"PIC Level", i32 2}
!27 = !{i32 7, !"PIE Level", i32 2}
!28 = !{i32 7, !"uwtable", i32 2}
!29 = !{i32 7, !"frame-pointer", i32 2}
!30 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!31 = distinct !DISubprogram(name: "rebase", scope: !3, file: !3, line: 7, type: !32, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!32 = !DISubroutineType(types: !33)
!33 = !{!8, !8, !8, !8}
!34 = !{}
!35 = !DILocalVariable(name: "p", arg: 1, scope: !31, file: !3, line: 7, type: !8)
!36 = !DILocation(line: 7, column: 25, scope: !31)
!37 = !DILocalVariable(name: "from", arg: 2, scope: !31, file: !3, line: 7, type: !8)
!38 = !DILocation(line: 7, column: 34, scope: !31)
!39 = !DILocalVariable(name: "to", arg: 3, scope: !31, file: !3, line: 7, type: !8)
!40 = !DILocation(line: 7, column: 46, scope: !31)
!41 = !DILocalVariable(name: "delta", scope: !31, file: !3, line: 8, type: !42)
!42 = !DIDerivedType(tag: DW_TAG_typedef, name: "ptrdiff_t", file: !43, line: 18, baseType: !7)
!43 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_ptrdiff_t.h", directory: "", checksumkind: CSK_MD5, checksum: "21e0c40f3315797d915cc7ea60040a98")
!44 = !DILocation(line: 8, column: 13, scope: !31)
!45 = !DILocation(line: 8, column: 31, scope: !31)
!46 = !DILocation(line: 8, column: 21, scope: !31)
!47 = !DILocation(line: 8, column: 46, scope: !31)
!48 = !DILocation(line: 8, column: 36, scope: !31)
!49 = !DILocation(line: 8, column: 34, scope: !31)
!50 = !DILocation(line: 9, column: 10, scope: !31)
!51 = !DILocation(line: 9, column: 14, scope: !31)
!52 = !DILocation(line: 9, column: 12, scope: !31)
!53 = !DILocation(line: 9, column: 3, scope: !31)
!54 = distinct !DISubprogram(name: "measure", scope: !3, file: !3, line: 11, type: !55, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!55 = !DISubroutineType(types: !56)
!56 = !{null, !8, !8}
!57 = !DILocalVariable(name: "begin", arg: 1, scope: !54, file: !3, line: 11, type: !8)
!58 = !DILocation(line: 11, column: 25, scope: !54)
!59 = !DILocalVariable(name: "end", arg: 2, scope: !54, file: !3, line: 11, type: !8)
!60 = !DILocation(line: 11, column: 38, scope: !54)
!61 = !DILocation(line: 11, column: 54, scope: !54)
!62 = !DILocation(line: 11, column: 60, scope: !54)
!63 = !DILocation(line: 11, column: 58, scope: !54)
!64 = !DILocation(line: 11, column: 52, scope: !54)
!65 = !DILocation(line: 11, column: 67, scope: !54)
!66 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 13, type: !67, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!67 = !DISubroutineType(types: !68)
!68 = !{!69}
!69 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!70 = !DILocation(line: 14, column: 12, scope: !66)
!71 = !DILocation(line: 14, column: 3, scope: !66)
!72 = !DILocation(line: 15, column: 3, scope: !66)
!73 = !DILocation(line: 16, column: 19, scope: !66)
!74 = !DILocation(line: 16, column: 11, scope: !66)
!75 = !DILocation(line: 16, column: 3, scope: !66)
!76 = !DILocation(line: 17, column: 1, scope: !66)
