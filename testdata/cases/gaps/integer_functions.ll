; ModuleID = 'testdata/cases/gaps/integer_functions.c'
source_filename = "testdata/cases/gaps/integer_functions.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.ldiv_t = type { i64, i64 }

@page = dso_local global i64 4096, align 8, !dbg !0
@x = dso_local global i32 0, align 4, !dbg !11
@y = dso_local global i32 0, align 4, !dbg !14
@swapped = dso_local global i64 0, align 8, !dbg !16

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !32 {
  %1 = alloca %struct.ldiv_t, align 8
    #dbg_declare(ptr %1, !36, !DIExpression(), !43)
  %2 = load volatile i64, ptr @page, align 8, !dbg !44
  %3 = call { i64, i64 } @ldiv(i64 noundef ptrtoint (ptr @x to i64), i64 noundef %2) #4, !dbg !45
  %4 = getelementptr inbounds { i64, i64 }, ptr %1, i32 0, i32 0, !dbg !45
  %5 = extractvalue { i64, i64 } %3, 0, !dbg !45
  store i64 %5, ptr %4, align 8, !dbg !45
  %6 = getelementptr inbounds { i64, i64 }, ptr %1, i32 0, i32 1, !dbg !45
  %7 = extractvalue { i64, i64 } %3, 1, !dbg !45
  store i64 %7, ptr %6, align 8, !dbg !45
  %8 = getelementptr inbounds %struct.ldiv_t, ptr %1, i32 0, i32 0, !dbg !46
  %9 = load i64, ptr %8, align 8, !dbg !46
  %10 = load volatile i64, ptr @page, align 8, !dbg !47
  %11 = mul nsw i64 %9, %10, !dbg !48
  %12 = getelementptr inbounds %struct.ldiv_t, ptr %1, i32 0, i32 1, !dbg !49
  %13 = load i64, ptr %12, align 8, !dbg !49
  %14 = add nsw i64 %11, %13, !dbg !50
  %15 = inttoptr i64 %14 to ptr, !dbg !51
  call void @MAYALIAS(ptr noundef %15, ptr noundef @x) #5, !dbg !52
  %16 = call i64 @llvm.bswap.i64(i64 ptrtoint (ptr @y to i64)), !dbg !53
  store volatile i64 %16, ptr @swapped, align 8, !dbg !54
  %17 = load volatile i64, ptr @swapped, align 8, !dbg !55
  %18 = call i64 @llvm.bswap.i64(i64 %17), !dbg !56
  %19 = inttoptr i64 %18 to ptr, !dbg !57
  call void @MAYALIAS(ptr noundef %19, ptr noundef @y) #5, !dbg !58
  %20 = load volatile i64, ptr @swapped, align 8, !dbg !59
  %21 = call i64 @llvm.bswap.i64(i64 %20), !dbg !60
  %22 = inttoptr i64 %21 to ptr, !dbg !61
  call void @NOALIAS(ptr noundef %22, ptr noundef @x) #5, !dbg !62
  ret i32 0, !dbg !63
}

; Function Attrs: nounwind willreturn memory(none)
declare { i64, i64 } @ldiv(i64 noundef, i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.bswap.i64(i64) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind willreturn memory(none) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nounwind willreturn memory(none) }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!24, !25, !26, !27, !28, !29, !30}
!llvm.ident = !{!31}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "page", scope: !2, file: !3, line: 4, type: !23, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/integer_functions.c", directory: ".", checksumkind: CSK_MD5, checksum: "3f86ad8d81e8a8b6a89bbb42180bc4ae")
!4 = !{!5, !6, !7}
!5 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!7 = !DIDerivedType(tag: DW_TAG_typedef, name: "uintptr_t", file: !8, line: 90, baseType: !9)
!8 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!9 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!10 = !{!0, !11, !14, !16}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 3, type: !13, isLocal: false, isDefinition: true)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "y", scope: !2, file: !3, line: 3, type: !13, isLocal: false, isDefinition: true)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "swapped", scope: !2, file: !3, line: 5, type: !18, isLocal: false, isDefinition: true)
!18 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !19)
!19 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint64_t", file: !20, line: 27, baseType: !21)
!20 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/stdint-uintn.h", directory: "", checksumkind: CSK_MD5, checksum: "2bf2ae53c58c01b1a1b9383b5195125c")
!21 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint64_t", file: !22, line: 45, baseType: !9)
!22 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!23 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !5)
!24 = !{i32 7, !"Dwarf Version", i32 5}
!25 = !{i32 2, !"Debug Info Version", i32 3}
!26 = !{i32 1, !"wchar_size", i32 4}
!27 = !{i32 8, !"PIC Level", i32 2}
!28 = !{i32 7, !"PIE Level", i32 2}
!29 = !{i32 7, !"uwtable", i32 2}
!30 = !{i32 7, !"frame-pointer", i32 2}
!31 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!32 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !33, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!33 = !DISubroutineType(types: !34)
!34 = !{!13}
!35 = !{}
!36 = !DILocalVariable(name: "parts", scope: !32, file: !3, line: 7, type: !37)
!37 = !DIDerivedType(tag: DW_TAG_typedef, name: "ldiv_t", file: !38, line: 71, baseType: !39)
!38 = !DIFile(filename: "/usr/include/stdlib.h", directory: "", checksumkind: CSK_MD5, checksum: "4b47dc81a92f1fe77a152c0aac236718")
!39 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !38, line: 67, size: 128, elements: !40)
!40 = !{!41, !42}
!41 = !DIDerivedType(tag: DW_TAG_member, name: "quot", scope: !39, file: !38, line: 69, baseType: !5, size: 64)
!42 = !DIDerivedType(tag: DW_TAG_member, name: "rem", scope: !39, file: !38, line: 70, baseType: !5, size: 64, offset: 64)
!43 = !DILocation(line: 7, column: 10, scope: !32)
!44 = !DILocation(line: 7, column: 33, scope: !32)
!45 = !DILocation(line: 7, column: 18, scope: !32)
!46 = !DILocation(line: 8, column: 27, scope: !32)
!47 = !DILocation(line: 8, column: 34, scope: !32)
!48 = !DILocation(line: 8, column: 32, scope: !32)
!49 = !DILocation(line: 8, column: 47, scope: !32)
!50 = !DILocation(line: 8, column: 39, scope: !32)
!51 = !DILocation(line: 8, column: 12, scope: !32)
!52 = !DILocation(line: 8, column: 3, scope: !32)
!53 = !DILocation(line: 9, column: 13, scope: !32)
!54 = !DILocation(line: 9, column: 11, scope: !32)
!55 = !DILocation(line: 10, column: 38, scope: !32)
!56 = !DILocation(line: 10, column: 20, scope: !32)
!57 = !DILocation(line: 10, column: 12, scope: !32)
!58 = !DILocation(line: 10, column: 3, scope: !32)
!59 = !DILocation(line: 11, column: 37, scope: !32)
!60 = !DILocation(line: 11, column: 19, scope: !32)
!61 = !DILocation(line: 11, column: 11, scope: !32)
!62 = !DILocation(line: 11, column: 3, scope: !32)
!63 = !DILocation(line: 12, column: 1, scope: !32)
