; ModuleID = 'testdata/cases/types/pool_alloc.c'
source_filename = "testdata/cases/types/pool_alloc.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pool = type { ptr, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !13

; Function Attrs: noinline nounwind optnone allocsize(1) uwtable
define dso_local noalias ptr @pool_get(ptr noundef %0, i64 noundef %1) #0 !dbg !23 {
  %3 = alloca ptr, align 8
  %4 = alloca i64, align 8
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !38, !DIExpression(), !39)
  store i64 %1, ptr %4, align 8
    #dbg_declare(ptr %4, !40, !DIExpression(), !41)
  %6 = load ptr, ptr %3, align 8, !dbg !42
  %7 = getelementptr inbounds %struct.pool, ptr %6, i32 0, i32 1, !dbg !44
  %8 = load ptr, ptr %7, align 8, !dbg !44
  %9 = load ptr, ptr %3, align 8, !dbg !45
  %10 = getelementptr inbounds %struct.pool, ptr %9, i32 0, i32 0, !dbg !46
  %11 = load ptr, ptr %10, align 8, !dbg !46
  %12 = ptrtoint ptr %8 to i64, !dbg !47
  %13 = ptrtoint ptr %11 to i64, !dbg !47
  %14 = sub i64 %12, %13, !dbg !47
  %15 = load i64, ptr %4, align 8, !dbg !48
  %16 = icmp slt i64 %14, %15, !dbg !49
  br i1 %16, label %17, label %27, !dbg !50

17:                                               ; preds = %2
  %18 = call noalias ptr @malloc(i64 noundef 4096) #5, !dbg !51
  %19 = load ptr, ptr %3, align 8, !dbg !53
  %20 = getelementptr inbounds %struct.pool, ptr %19, i32 0, i32 0, !dbg !54
  store ptr %18, ptr %20, align 8, !dbg !55
  %21 = load ptr, ptr %3, align 8, !dbg !56
  %22 = getelementptr inbounds %struct.pool, ptr %21, i32 0, i32 0, !dbg !57
  %23 = load ptr, ptr %22, align 8, !dbg !57
  %24 = getelementptr inbounds i8, ptr %23, i64 4096, !dbg !58
  %25 = load ptr, ptr %3, align 8, !dbg !59
  %26 = getelementptr inbounds %struct.pool, ptr %25, i32 0, i32 1, !dbg !60
  store ptr %24, ptr %26, align 8, !dbg !61
  br label %27, !dbg !62

27:                                               ; preds = %17, %2
    #dbg_declare(ptr %5, !63, !DIExpression(), !64)
  %28 = load ptr, ptr %3, align 8, !dbg !65
  %29 = getelementptr inbounds %struct.pool, ptr %28, i32 0, i32 0, !dbg !66
  %30 = load ptr, ptr %29, align 8, !dbg !66
  store ptr %30, ptr %5, align 8, !dbg !64
  %31 = load i64, ptr %4, align 8, !dbg !67
  %32 = load ptr, ptr %3, align 8, !dbg !68
  %33 = getelementptr inbounds %struct.pool, ptr %32, i32 0, i32 0, !dbg !69
  %34 = load ptr, ptr %33, align 8, !dbg !70
  %35 = getelementptr inbounds i8, ptr %34, i64 %31, !dbg !70
  store ptr %35, ptr %33, align 8, !dbg !70
  %36 = load ptr, ptr %5, align 8, !dbg !71
  ret ptr %36, !dbg !72
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #2 !dbg !73 {
  %1 = alloca %struct.pool, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
    #dbg_declare(ptr %1, !76, !DIExpression(), !77)
  call void @llvm.memset.p0.i64(ptr align 8 %1, i8 0, i64 16, i1 false), !dbg !77
    #dbg_declare(ptr %2, !78, !DIExpression(), !80)
  %4 = call noalias ptr @pool_get(ptr noundef %1, i64 noundef 8) #6, !dbg !81
  store ptr %4, ptr %2, align 8, !dbg !80
    #dbg_declare(ptr %3, !82, !DIExpression(), !83)
  %5 = call noalias ptr @pool_get(ptr noundef %1, i64 noundef 8) #6, !dbg !84
  store ptr %5, ptr %3, align 8, !dbg !83
  %6 = load ptr, ptr %2, align 8, !dbg !85
  store ptr @a, ptr %6, align 8, !dbg !86
  %7 = load ptr, ptr %3, align 8, !dbg !87
  store ptr @b, ptr %7, align 8, !dbg !88
  %8 = load ptr, ptr %2, align 8, !dbg !89
  %9 = load volatile ptr, ptr %8, align 8, !dbg !90
  call void @MAYALIAS(ptr noundef %9, ptr noundef @a) #7, !dbg !91
  %10 = load ptr, ptr %2, align 8, !dbg !92
  %11 = load volatile ptr, ptr %10, align 8, !dbg !93
  call void @NOALIAS(ptr noundef %11, ptr noundef @b) #7, !dbg !94
  ret i32 0, !dbg !95
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #3

declare void @MAYALIAS(ptr noundef, ptr noundef) #4

declare void @NOALIAS(ptr noundef, ptr noundef) #4

attributes #0 = { noinline nounwind optnone allocsize(1) uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind allocsize(0) }
attributes #6 = { allocsize(1) }
attributes #7 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!15, !16, !17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 8, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !12, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/pool_alloc.c", directory: ".", checksumkind: CSK_MD5, checksum: "9ac376ce6254e42f1b1c33e11d92142e")
!4 = !{!5, !8}
!5 = !DIDerivedType(tag: DW_TAG_typedef, name: "ptrdiff_t", file: !6, line: 18, baseType: !7)
!6 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_ptrdiff_t.h", directory: "", checksumkind: CSK_MD5, checksum: "21e0c40f3315797d915cc7ea60040a98")
!7 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !10)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !{!0, !13}
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 8, type: !11, isLocal: false, isDefinition: true)
!15 = !{i32 7, !"Dwarf Version", i32 5}
!16 = !{i32 2, !"Debug Info Version", i32 3}
!17 = !{i32 1, !"wchar_size", i32 4}
!18 = !{i32 8, !"PIC Level", i32 2}
!19 = !{i32 7, !"PIE Level", i32 2}
!20 = !{i32 7, !"uwtable", i32 2}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!23 = distinct !DISubprogram(name: "pool_get", scope: !3, file: !3, line: 4, type: !24, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !37)
!24 = !DISubroutineType(types: !25)
!25 = !{!26, !27, !34}
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !28, size: 64)
!28 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pool", file: !3, line: 3, size: 128, elements: !29)
!29 = !{!30, !33}
!30 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !28, file: !3, line: 3, baseType: !31, size: 64)
!31 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !32, size: 64)
!32 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!33 = !DIDerivedType(tag: DW_TAG_member, name: "end", scope: !28, file: !3, line: 3, baseType: !31, size: 64, offset: 64)
!34 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !35, line: 18, baseType: !36)
!35 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!36 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!37 = !{}
!38 = !DILocalVariable(name: "p", arg: 1, scope: !23, file: !3, line: 4, type: !27)
!39 = !DILocation(line: 4, column: 73, scope: !23)
!40 = !DILocalVariable(name: "n", arg: 2, scope: !23, file: !3, line: 4, type: !34)
!41 = !DILocation(line: 4, column: 83, scope: !23)
!42 = !DILocation(line: 5, column: 7, scope: !43)
!43 = distinct !DILexicalBlock(scope: !23, file: !3, line: 5, column: 7)
!44 = !DILocation(line: 5, column: 10, scope: !43)
!45 = !DILocation(line: 5, column: 16, scope: !43)
!46 = !DILocation(line: 5, column: 19, scope: !43)
!47 = !DILocation(line: 5, column: 14, scope: !43)
!48 = !DILocation(line: 5, column: 37, scope: !43)
!49 = !DILocation(line: 5, column: 24, scope: !43)
!50 = !DILocation(line: 5, column: 7, scope: !23)
!51 = !DILocation(line: 5, column: 52, scope: !52)
!52 = distinct !DILexicalBlock(scope: !43, file: !3, line: 5, column: 40)
!53 = !DILocation(line: 5, column: 42, scope: !52)
!54 = !DILocation(line: 5, column: 45, scope: !52)
!55 = !DILocation(line: 5, column: 50, scope: !52)
!56 = !DILocation(line: 5, column: 75, scope: !52)
!57 = !DILocation(line: 5, column: 78, scope: !52)
!58 = !DILocation(line: 5, column: 83, scope: !52)
!59 = !DILocation(line: 5, column: 66, scope: !52)
!60 = !DILocation(line: 5, column: 69, scope: !52)
!61 = !DILocation(line: 5, column: 73, scope: !52)
!62 = !DILocation(line: 5, column: 91, scope: !52)
!63 = !DILocalVariable(name: "r", scope: !23, file: !3, line: 6, type: !26)
!64 = !DILocation(line: 6, column: 9, scope: !23)
!65 = !DILocation(line: 6, column: 13, scope: !23)
!66 = !DILocation(line: 6, column: 16, scope: !23)
!67 = !DILocation(line: 6, column: 33, scope: !23)
!68 = !DILocation(line: 6, column: 22, scope: !23)
!69 = !DILocation(line: 6, column: 25, scope: !23)
!70 = !DILocation(line: 6, column: 30, scope: !23)
!71 = !DILocation(line: 6, column: 43, scope: !23)
!72 = !DILocation(line: 6, column: 36, scope: !23)
!73 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !74, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !37)
!74 = !DISubroutineType(types: !75)
!75 = !{!11}
!76 = !DILocalVariable(name: "pool", scope: !73, file: !3, line: 10, type: !28)
!77 = !DILocation(line: 10, column: 15, scope: !73)
!78 = !DILocalVariable(name: "x", scope: !73, file: !3, line: 11, type: !79)
!79 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!80 = !DILocation(line: 11, column: 9, scope: !73)
!81 = !DILocation(line: 11, column: 13, scope: !73)
!82 = !DILocalVariable(name: "y", scope: !73, file: !3, line: 11, type: !79)
!83 = !DILocation(line: 11, column: 35, scope: !73)
!84 = !DILocation(line: 11, column: 39, scope: !73)
!85 = !DILocation(line: 12, column: 4, scope: !73)
!86 = !DILocation(line: 12, column: 6, scope: !73)
!87 = !DILocation(line: 12, column: 13, scope: !73)
!88 = !DILocation(line: 12, column: 15, scope: !73)
!89 = !DILocation(line: 13, column: 30, scope: !73)
!90 = !DILocation(line: 13, column: 12, scope: !73)
!91 = !DILocation(line: 13, column: 3, scope: !73)
!92 = !DILocation(line: 14, column: 29, scope: !73)
!93 = !DILocation(line: 14, column: 11, scope: !73)
!94 = !DILocation(line: 14, column: 3, scope: !73)
!95 = !DILocation(line: 15, column: 1, scope: !73)
