; ModuleID = 'testdata/cases/gaps/narrow_intrinsic.c'
source_filename = "testdata/cases/gaps/narrow_intrinsic.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@hi = dso_local global i32 0, align 4, !dbg !0
@lo = dso_local global i32 0, align 4, !dbg !13
@x = dso_local global i32 0, align 4, !dbg !10

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @put(ptr noundef %0) #0 !dbg !29 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !33, !DIExpression(), !34)
  %3 = load ptr, ptr %2, align 8, !dbg !35
  %4 = ptrtoint ptr %3 to i64, !dbg !36
  %5 = lshr i64 %4, 32, !dbg !37
  %6 = trunc i64 %5 to i32, !dbg !36
  %7 = call i32 @rot(i32 noundef %6), !dbg !38
  store volatile i32 %7, ptr @hi, align 4, !dbg !39
  %8 = load ptr, ptr %2, align 8, !dbg !40
  %9 = ptrtoint ptr %8 to i64, !dbg !41
  %10 = trunc i64 %9 to i32, !dbg !41
  %11 = call i32 @rot(i32 noundef %10), !dbg !42
  store volatile i32 %11, ptr @lo, align 4, !dbg !43
  ret void, !dbg !44
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @rot(i32 noundef %0) #0 !dbg !45 {
  %2 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !48, !DIExpression(), !49)
  %3 = load i32, ptr %2, align 4, !dbg !50
  %4 = shl i32 %3, 16, !dbg !51
  %5 = load i32, ptr %2, align 4, !dbg !52
  %6 = lshr i32 %5, 16, !dbg !53
  %7 = or i32 %4, %6, !dbg !54
  ret i32 %7, !dbg !55
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get() #0 !dbg !56 {
  %1 = load volatile i32, ptr @hi, align 4, !dbg !59
  %2 = call i32 @rot(i32 noundef %1), !dbg !60
  %3 = zext i32 %2 to i64, !dbg !61
  %4 = shl i64 %3, 32, !dbg !62
  %5 = load volatile i32, ptr @lo, align 4, !dbg !63
  %6 = call i32 @rot(i32 noundef %5), !dbg !64
  %7 = zext i32 %6 to i64, !dbg !64
  %8 = or i64 %4, %7, !dbg !65
  %9 = inttoptr i64 %8 to ptr, !dbg !66
  ret ptr %9, !dbg !67
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !68 {
  call void @put(ptr noundef @x), !dbg !71
  %1 = call ptr @get(), !dbg !72
  call void @MAYALIAS(ptr noundef %1, ptr noundef @x) #2, !dbg !73
  ret i32 0, !dbg !74
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!21, !22, !23, !24, !25, !26, !27}
!llvm.ident = !{!28}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "hi", scope: !2, file: !3, line: 3, type: !15, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !9, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/narrow_intrinsic.c", directory: ".", checksumkind: CSK_MD5, checksum: "ed27f5096e8ba009f606544e382a06e5")
!4 = !{!5, !8}
!5 = !DIDerivedType(tag: DW_TAG_typedef, name: "uintptr_t", file: !6, line: 90, baseType: !7)
!6 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!7 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!9 = !{!10, !0, !13}
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 3, type: !12, isLocal: false, isDefinition: true)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "lo", scope: !2, file: !3, line: 3, type: !15, isLocal: false, isDefinition: true)
!15 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !16)
!16 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint32_t", file: !17, line: 26, baseType: !18)
!17 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/stdint-uintn.h", directory: "", checksumkind: CSK_MD5, checksum: "2bf2ae53c58c01b1a1b9383b5195125c")
!18 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint32_t", file: !19, line: 42, baseType: !20)
!19 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!20 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!21 = !{i32 7, !"Dwarf Version", i32 5}
!22 = !{i32 2, !"Debug Info Version", i32 3}
!23 = !{i32 1, !"wchar_size", i32 4}
!24 = !{i32 8, !"PIC Level", i32 2}
!25 = !{i32 7, !"PIE Level", i32 2}
!26 = !{i32 7, !"uwtable", i32 2}
!27 = !{i32 7, !"frame-pointer", i32 2}
!28 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!29 = distinct !DISubprogram(name: "put", scope: !3, file: !3, line: 5, type: !30, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !32)
!30 = !DISubroutineType(types: !31)
!31 = !{null, !8}
!32 = !{}
!33 = !DILocalVariable(name: "p", arg: 1, scope: !29, file: !3, line: 5, type: !8)
!34 = !DILocation(line: 5, column: 21, scope: !29)
!35 = !DILocation(line: 5, column: 46, scope: !29)
!36 = !DILocation(line: 5, column: 35, scope: !29)
!37 = !DILocation(line: 5, column: 48, scope: !29)
!38 = !DILocation(line: 5, column: 31, scope: !29)
!39 = !DILocation(line: 5, column: 29, scope: !29)
!40 = !DILocation(line: 5, column: 76, scope: !29)
!41 = !DILocation(line: 5, column: 65, scope: !29)
!42 = !DILocation(line: 5, column: 61, scope: !29)
!43 = !DILocation(line: 5, column: 59, scope: !29)
!44 = !DILocation(line: 5, column: 80, scope: !29)
!45 = distinct !DISubprogram(name: "rot", scope: !3, file: !3, line: 4, type: !46, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !32)
!46 = !DISubroutineType(types: !47)
!47 = !{!16, !16}
!48 = !DILocalVariable(name: "v", arg: 1, scope: !45, file: !3, line: 4, type: !16)
!49 = !DILocation(line: 4, column: 30, scope: !45)
!50 = !DILocation(line: 4, column: 42, scope: !45)
!51 = !DILocation(line: 4, column: 44, scope: !45)
!52 = !DILocation(line: 4, column: 52, scope: !45)
!53 = !DILocation(line: 4, column: 54, scope: !45)
!54 = !DILocation(line: 4, column: 50, scope: !45)
!55 = !DILocation(line: 4, column: 35, scope: !45)
!56 = distinct !DISubprogram(name: "get", scope: !3, file: !3, line: 6, type: !57, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!57 = !DISubroutineType(types: !58)
!58 = !{!8}
!59 = !DILocation(line: 6, column: 55, scope: !56)
!60 = !DILocation(line: 6, column: 51, scope: !56)
!61 = !DILocation(line: 6, column: 40, scope: !56)
!62 = !DILocation(line: 6, column: 59, scope: !56)
!63 = !DILocation(line: 6, column: 71, scope: !56)
!64 = !DILocation(line: 6, column: 67, scope: !56)
!65 = !DILocation(line: 6, column: 65, scope: !56)
!66 = !DILocation(line: 6, column: 31, scope: !56)
!67 = !DILocation(line: 6, column: 24, scope: !56)
!68 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !69, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!69 = !DISubroutineType(types: !70)
!70 = !{!12}
!71 = !DILocation(line: 7, column: 18, scope: !68)
!72 = !DILocation(line: 7, column: 36, scope: !68)
!73 = !DILocation(line: 7, column: 27, scope: !68)
!74 = !DILocation(line: 7, column: 48, scope: !68)
