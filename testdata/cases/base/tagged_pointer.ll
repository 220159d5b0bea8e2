; ModuleID = 'testdata/cases/base/tagged_pointer.c'
source_filename = "testdata/cases/base/tagged_pointer.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@cell = dso_local global i64 0, align 8, !dbg !0
@other = dso_local global i64 0, align 8, !dbg !10
@arena = dso_local global [64 x i8] zeroinitializer, align 16, !dbg !13

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @tag(ptr noundef %0) #0 !dbg !27 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !30, !DIExpression(), !31)
  %3 = load ptr, ptr %2, align 8, !dbg !32
  %4 = ptrtoint ptr %3 to i64, !dbg !33
  %5 = or i64 %4, 1, !dbg !34
  ret i64 %5, !dbg !35
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @untag(i64 noundef %0) #0 !dbg !36 {
  %2 = alloca i64, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !39, !DIExpression(), !40)
  %3 = load i64, ptr %2, align 8, !dbg !41
  %4 = and i64 %3, -4, !dbg !42
  %5 = inttoptr i64 %4 to ptr, !dbg !43
  ret ptr %5, !dbg !44
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @align(ptr noundef %0) #0 !dbg !45 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !48, !DIExpression(), !49)
  %3 = load ptr, ptr %2, align 8, !dbg !50
  %4 = ptrtoint ptr %3 to i64, !dbg !51
  %5 = add i64 %4, 15, !dbg !52
  %6 = udiv i64 %5, 16, !dbg !53
  %7 = mul i64 %6, 16, !dbg !54
  %8 = inttoptr i64 %7 to ptr, !dbg !55
  ret ptr %8, !dbg !56
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !57 {
  %1 = call i64 @tag(ptr noundef @cell), !dbg !61
  %2 = call ptr @untag(i64 noundef %1), !dbg !62
  call void @MAYALIAS(ptr noundef %2, ptr noundef @cell) #2, !dbg !63
  %3 = call i64 @tag(ptr noundef @cell), !dbg !64
  %4 = call ptr @untag(i64 noundef %3), !dbg !65
  call void @NOALIAS(ptr noundef %4, ptr noundef @other) #2, !dbg !66
  %5 = call ptr @align(ptr noundef getelementptr inbounds (i8, ptr @arena, i64 1)), !dbg !67
  call void @MAYALIAS(ptr noundef %5, ptr noundef getelementptr inbounds (i8, ptr @arena, i64 16)) #2, !dbg !68
  %6 = call ptr @align(ptr noundef getelementptr inbounds (i8, ptr @arena, i64 1)), !dbg !69
  call void @NOALIAS(ptr noundef %6, ptr noundef @other) #2, !dbg !70
  ret i32 0, !dbg !71
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!19, !20, !21, !22, !23, !24, !25}
!llvm.ident = !{!26}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "cell", scope: !2, file: !3, line: 4, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !9, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/tagged_pointer.c", directory: ".", checksumkind: CSK_MD5, checksum: "bfd736a35b60a8d3709db6c8daeeda6e")
!4 = !{!5, !8}
!5 = !DIDerivedType(tag: DW_TAG_typedef, name: "uintptr_t", file: !6, line: 90, baseType: !7)
!6 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!7 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!9 = !{!0, !10, !13}
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 4, type: !12, isLocal: false, isDefinition: true)
!12 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !3, line: 5, type: !15, isLocal: false, isDefinition: true, align: 128)
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 512, elements: !17)
!16 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!17 = !{!18}
!18 = !DISubrange(count: 64)
!19 = !{i32 7, !"Dwarf Version", i32 5}
!20 = !{i32 2, !"Debug Info Version", i32 3}
!21 = !{i32 1, !"wchar_size", i32 4}
!22 = !{i32 8, !"PIC Level", i32 2}
!23 = !{i32 7, !"PIE Level", i32 2}
!24 = !{i32 7, !"uwtable", i32 2}
!25 = !{i32 7, !"frame-pointer", i32 2}
!26 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!27 = distinct !DISubprogram(name: "tag", scope: !3, file: !3, line: 7, type: !28, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!28 = !DISubroutineType(types: !4)
!29 = !{}
!30 = !DILocalVariable(name: "p", arg: 1, scope: !27, file: !3, line: 7, type: !8)
!31 = !DILocation(line: 7, column: 26, scope: !27)
!32 = !DILocation(line: 7, column: 49, scope: !27)
!33 = !DILocation(line: 7, column: 38, scope: !27)
!34 = !DILocation(line: 7, column: 51, scope: !27)
!35 = !DILocation(line: 7, column: 31, scope: !27)
!36 = distinct !DISubprogram(name: "untag", scope: !3, file: !3, line: 8, type: !37, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!37 = !DISubroutineType(types: !38)
!38 = !{!8, !5}
!39 = !DILocalVariable(name: "v", arg: 1, scope: !36, file: !3, line: 8, type: !5)
!40 = !DILocation(line: 8, column: 28, scope: !36)
!41 = !DILocation(line: 8, column: 49, scope: !36)
!42 = !DILocation(line: 8, column: 51, scope: !36)
!43 = !DILocation(line: 8, column: 40, scope: !36)
!44 = !DILocation(line: 8, column: 33, scope: !36)
!45 = distinct !DISubprogram(name: "align", scope: !3, file: !3, line: 9, type: !46, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!46 = !DISubroutineType(types: !47)
!47 = !{!8, !8}
!48 = !DILocalVariable(name: "p", arg: 1, scope: !45, file: !3, line: 9, type: !8)
!49 = !DILocation(line: 9, column: 24, scope: !45)
!50 = !DILocation(line: 9, column: 57, scope: !45)
!51 = !DILocation(line: 9, column: 46, scope: !45)
!52 = !DILocation(line: 9, column: 59, scope: !45)
!53 = !DILocation(line: 9, column: 65, scope: !45)
!54 = !DILocation(line: 9, column: 70, scope: !45)
!55 = !DILocation(line: 9, column: 36, scope: !45)
!56 = !DILocation(line: 9, column: 29, scope: !45)
!57 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !58, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!58 = !DISubroutineType(types: !59)
!59 = !{!60}
!60 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!61 = !DILocation(line: 12, column: 18, scope: !57)
!62 = !DILocation(line: 12, column: 12, scope: !57)
!63 = !DILocation(line: 12, column: 3, scope: !57)
!64 = !DILocation(line: 13, column: 17, scope: !57)
!65 = !DILocation(line: 13, column: 11, scope: !57)
!66 = !DILocation(line: 13, column: 3, scope: !57)
!67 = !DILocation(line: 14, column: 12, scope: !57)
!68 = !DILocation(line: 14, column: 3, scope: !57)
!69 = !DILocation(line: 15, column: 11, scope: !57)
!70 = !DILocation(line: 15, column: 3, scope: !57)
!71 = !DILocation(line: 16, column: 1, scope: !57)
