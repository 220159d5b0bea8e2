; ModuleID = 'testdata/cases/base/trailing_array.c'
source_filename = "testdata/cases/base/trailing_array.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.list = type { ptr, [2 x ptr] }

@item = dso_local global i32 0, align 4, !dbg !0
@owner = dso_local global i32 0, align 4, !dbg !11

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @set(ptr noundef %0, i64 noundef %1) #0 !dbg !21 {
  %3 = alloca ptr, align 8
  %4 = alloca i64, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !36, !DIExpression(), !37)
  store i64 %1, ptr %4, align 8
    #dbg_declare(ptr %4, !38, !DIExpression(), !39)
  %5 = load ptr, ptr %3, align 8, !dbg !40
  %6 = getelementptr inbounds %struct.list, ptr %5, i32 0, i32 1, !dbg !41
  %7 = load i64, ptr %4, align 8, !dbg !42
  %8 = getelementptr inbounds [2 x ptr], ptr %6, i64 0, i64 %7, !dbg !40
  store ptr @item, ptr %8, align 8, !dbg !43
  ret void, !dbg !44
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @at(ptr noundef %0, i64 noundef %1) #0 !dbg !45 {
  %3 = alloca ptr, align 8
  %4 = alloca i64, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !49, !DIExpression(), !50)
  store i64 %1, ptr %4, align 8
    #dbg_declare(ptr %4, !51, !DIExpression(), !52)
  %5 = load ptr, ptr %3, align 8, !dbg !53
  %6 = load i64, ptr %4, align 8, !dbg !54
  %7 = getelementptr inbounds i8, ptr %5, i64 %6, !dbg !55
  %8 = load ptr, ptr %7, align 8, !dbg !56
  ret ptr %8, !dbg !57
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !58 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !62, !DIExpression(), !63)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !64, !DIExpression(), !65)
    #dbg_declare(ptr %5, !66, !DIExpression(), !67)
  %6 = call noalias ptr @malloc(i64 noundef 72) #3, !dbg !68
  store ptr %6, ptr %5, align 8, !dbg !67
  %7 = load ptr, ptr %5, align 8, !dbg !69
  %8 = getelementptr inbounds %struct.list, ptr %7, i32 0, i32 0, !dbg !70
  store ptr @owner, ptr %8, align 8, !dbg !71
  %9 = load ptr, ptr %5, align 8, !dbg !72
  %10 = load i32, ptr %3, align 4, !dbg !73
  %11 = add nsw i32 %10, 4, !dbg !74
  %12 = sext i32 %11 to i64, !dbg !73
  call void @set(ptr noundef %9, i64 noundef %12), !dbg !75
  %13 = load ptr, ptr %5, align 8, !dbg !76
  %14 = call ptr @at(ptr noundef %13, i64 noundef 48), !dbg !77
  call void @MAYALIAS(ptr noundef %14, ptr noundef @item) #4, !dbg !78
  %15 = load ptr, ptr %5, align 8, !dbg !79
  %16 = getelementptr inbounds %struct.list, ptr %15, i32 0, i32 0, !dbg !80
  %17 = load ptr, ptr %16, align 8, !dbg !80
  call void @NOALIAS(ptr noundef %17, ptr noundef @item) #4, !dbg !81
  ret i32 0, !dbg !82
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!13, !14, !15, !16, !17, !18, !19}
!llvm.ident = !{!20}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "item", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/trailing_array.c", directory: ".", checksumkind: CSK_MD5, checksum: "ca3a9fe867f0e6b4f3ba87d7706a0b93")
!4 = !{!5, !8}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!10 = !{!11, !0}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "owner", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!13 = !{i32 7, !"Dwarf Version", i32 5}
!14 = !{i32 2, !"Debug Info Version", i32 3}
!15 = !{i32 1, !"wchar_size", i32 4}
!16 = !{i32 8, !"PIC Level", i32 2}
!17 = !{i32 7, !"PIE Level", i32 2}
!18 = !{i32 7, !"uwtable", i32 2}
!19 = !{i32 7, !"frame-pointer", i32 2}
!20 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!21 = distinct !DISubprogram(name: "set", scope: !3, file: !3, line: 7, type: !22, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!22 = !DISubroutineType(types: !23)
!23 = !{null, !24, !32}
!24 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64)
!25 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "list", file: !3, line: 4, size: 192, elements: !26)
!26 = !{!27, !28}
!27 = !DIDerivedType(tag: DW_TAG_member, name: "owner", scope: !25, file: !3, line: 4, baseType: !6, size: 64)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "items", scope: !25, file: !3, line: 4, baseType: !29, size: 128, offset: 64)
!29 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 128, elements: !30)
!30 = !{!31}
!31 = !DISubrange(count: 2)
!32 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !33, line: 18, baseType: !34)
!33 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!34 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!35 = !{}
!36 = !DILocalVariable(name: "l", arg: 1, scope: !21, file: !3, line: 7, type: !24)
!37 = !DILocation(line: 7, column: 28, scope: !21)
!38 = !DILocalVariable(name: "i", arg: 2, scope: !21, file: !3, line: 7, type: !32)
!39 = !DILocation(line: 7, column: 38, scope: !21)
!40 = !DILocation(line: 7, column: 43, scope: !21)
!41 = !DILocation(line: 7, column: 46, scope: !21)
!42 = !DILocation(line: 7, column: 52, scope: !21)
!43 = !DILocation(line: 7, column: 55, scope: !21)
!44 = !DILocation(line: 7, column: 64, scope: !21)
!45 = distinct !DISubprogram(name: "at", scope: !3, file: !3, line: 8, type: !46, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!46 = !DISubroutineType(types: !47)
!47 = !{!6, !48, !32}
!48 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!49 = !DILocalVariable(name: "block", arg: 1, scope: !45, file: !3, line: 8, type: !48)
!50 = !DILocation(line: 8, column: 20, scope: !45)
!51 = !DILocalVariable(name: "offset", arg: 2, scope: !45, file: !3, line: 8, type: !32)
!52 = !DILocation(line: 8, column: 34, scope: !45)
!53 = !DILocation(line: 8, column: 69, scope: !45)
!54 = !DILocation(line: 8, column: 77, scope: !45)
!55 = !DILocation(line: 8, column: 75, scope: !45)
!56 = !DILocation(line: 8, column: 51, scope: !45)
!57 = !DILocation(line: 8, column: 44, scope: !45)
!58 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !59, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!59 = !DISubroutineType(types: !60)
!60 = !{!7, !7, !61}
!61 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!62 = !DILocalVariable(name: "argc", arg: 1, scope: !58, file: !3, line: 10, type: !7)
!63 = !DILocation(line: 10, column: 14, scope: !58)
!64 = !DILocalVariable(name: "argv", arg: 2, scope: !58, file: !3, line: 10, type: !61)
!65 = !DILocation(line: 10, column: 27, scope: !58)
!66 = !DILocalVariable(name: "l", scope: !58, file: !3, line: 11, type: !24)
!67 = !DILocation(line: 11, column: 16, scope: !58)
!68 = !DILocation(line: 11, column: 20, scope: !58)
!69 = !DILocation(line: 12, column: 3, scope: !58)
!70 = !DILocation(line: 12, column: 6, scope: !58)
!71 = !DILocation(line: 12, column: 12, scope: !58)
!72 = !DILocation(line: 13, column: 7, scope: !58)
!73 = !DILocation(line: 13, column: 10, scope: !58)
!74 = !DILocation(line: 13, column: 15, scope: !58)
!75 = !DILocation(line: 13, column: 3, scope: !58)
!76 = !DILocation(line: 14, column: 15, scope: !58)
!77 = !DILocation(line: 14, column: 12, scope: !58)
!78 = !DILocation(line: 14, column: 3, scope: !58)
!79 = !DILocation(line: 15, column: 11, scope: !58)
!80 = !DILocation(line: 15, column: 14, scope: !58)
!81 = !DILocation(line: 15, column: 3, scope: !58)
!82 = !DILocation(line: 16, column: 1, scope: !58)
