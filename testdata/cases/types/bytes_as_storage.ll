; ModuleID = 'testdata/cases/types/bytes_as_storage.c'
source_filename = "testdata/cases/types/bytes_as_storage.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.word = type { ptr, ptr }

@arena = dso_local global [256 x i8] zeroinitializer, align 16, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !19
@b = dso_local global i32 0, align 4, !dbg !21
@aligned = dso_local global [16 x i64] zeroinitializer, align 16, !dbg !13
@c = dso_local global i32 0, align 4, !dbg !23

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @fill(ptr noundef %0, ptr noundef %1) #0 !dbg !37 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !42, !DIExpression(), !43)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !44, !DIExpression(), !45)
  %5 = load ptr, ptr %4, align 8, !dbg !46
  %6 = load ptr, ptr %3, align 8, !dbg !47
  %7 = getelementptr inbounds %struct.word, ptr %6, i32 0, i32 1, !dbg !48
  store ptr %5, ptr %7, align 8, !dbg !49
  ret void, !dbg !50
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @count(ptr noundef %0) #0 !dbg !51 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !54, !DIExpression(), !55)
  %3 = load ptr, ptr %2, align 8, !dbg !56
  %4 = getelementptr inbounds %struct.word, ptr %3, i32 0, i32 1, !dbg !57
  %5 = load ptr, ptr %4, align 8, !dbg !57
  ret ptr %5, !dbg !58
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !59 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !64, !DIExpression(), !65)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !66, !DIExpression(), !67)
    #dbg_declare(ptr %5, !68, !DIExpression(), !69)
  %6 = alloca i8, i64 16, align 16, !dbg !70
  store ptr %6, ptr %5, align 8, !dbg !69
  %7 = load i32, ptr %3, align 4, !dbg !71
  %8 = mul nsw i32 32, %7, !dbg !72
  %9 = sext i32 %8 to i64, !dbg !73
  %10 = getelementptr inbounds i8, ptr @arena, i64 %9, !dbg !73
  call void @fill(ptr noundef %10, ptr noundef @a), !dbg !74
  %11 = load ptr, ptr %5, align 8, !dbg !75
  call void @fill(ptr noundef %11, ptr noundef @b), !dbg !76
  call void @fill(ptr noundef @aligned, ptr noundef @c), !dbg !77
  %12 = load i32, ptr %3, align 4, !dbg !78
  %13 = mul nsw i32 32, %12, !dbg !79
  %14 = sext i32 %13 to i64, !dbg !80
  %15 = getelementptr inbounds i8, ptr @arena, i64 %14, !dbg !80
  %16 = call ptr @count(ptr noundef %15), !dbg !81
  call void @MAYALIAS(ptr noundef %16, ptr noundef @a) #2, !dbg !82
  %17 = load ptr, ptr %5, align 8, !dbg !83
  %18 = call ptr @count(ptr noundef %17), !dbg !84
  call void @MAYALIAS(ptr noundef %18, ptr noundef @b) #2, !dbg !85
  %19 = call ptr @count(ptr noundef @aligned), !dbg !86
  call void @MAYALIAS(ptr noundef %19, ptr noundef @c) #2, !dbg !87
  ret i32 0, !dbg !88
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!29, !30, !31, !32, !33, !34, !35}
!llvm.ident = !{!36}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !3, line: 6, type: !25, isLocal: false, isDefinition: true, align: 128)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !12, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/bytes_as_storage.c", directory: ".", checksumkind: CSK_MD5, checksum: "c589ae76855770b28e160a42e4e4ba40")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "word", file: !3, line: 5, size: 128, elements: !7)
!7 = !{!8, !9}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !6, file: !3, line: 5, baseType: !5, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !6, file: !3, line: 5, baseType: !10, size: 64, offset: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !{!0, !13, !19, !21, !23}
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "aligned", scope: !2, file: !3, line: 7, type: !15, isLocal: false, isDefinition: true)
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 1024, elements: !17)
!16 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!17 = !{!18}
!18 = !DISubrange(count: 16)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 8, type: !11, isLocal: false, isDefinition: true)
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 8, type: !11, isLocal: false, isDefinition: true)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 8, type: !11, isLocal: false, isDefinition: true)
!25 = !DICompositeType(tag: DW_TAG_array_type, baseType: !26, size: 2048, elements: !27)
!26 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!27 = !{!28}
!28 = !DISubrange(count: 256)
!29 = !{i32 7, !"Dwarf Version", i32 5}
!30 = !{i32 2, !"Debug Info Version", i32 3}
!31 = !{i32 1, !"wchar_size", i32 4}
!32 = !{i32 8, !"PIC Level", i32 2}
!33 = !{i32 7, !"PIE Level", i32 2}
!34 = !{i32 7, !"uwtable", i32 2}
!35 = !{i32 7, !"frame-pointer", i32 2}
!36 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!37 = distinct !DISubprogram(name: "fill", scope: !3, file: !3, line: 9, type: !38, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !41)
!38 = !DISubroutineType(types: !39)
!39 = !{null, !40, !10}
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!41 = !{}
!42 = !DILocalVariable(name: "space", arg: 1, scope: !37, file: !3, line: 9, type: !40)
!43 = !DILocation(line: 9, column: 22, scope: !37)
!44 = !DILocalVariable(name: "count", arg: 2, scope: !37, file: !3, line: 9, type: !10)
!45 = !DILocation(line: 9, column: 34, scope: !37)
!46 = !DILocation(line: 9, column: 75, scope: !37)
!47 = !DILocation(line: 9, column: 59, scope: !37)
!48 = !DILocation(line: 9, column: 67, scope: !37)
!49 = !DILocation(line: 9, column: 73, scope: !37)
!50 = !DILocation(line: 9, column: 82, scope: !37)
!51 = distinct !DISubprogram(name: "count", scope: !3, file: !3, line: 10, type: !52, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !41)
!52 = !DISubroutineType(types: !53)
!53 = !{!10, !40}
!54 = !DILocalVariable(name: "space", arg: 1, scope: !51, file: !3, line: 10, type: !40)
!55 = !DILocation(line: 10, column: 23, scope: !51)
!56 = !DILocation(line: 10, column: 55, scope: !51)
!57 = !DILocation(line: 10, column: 63, scope: !51)
!58 = !DILocation(line: 10, column: 32, scope: !51)
!59 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !60, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !41)
!60 = !DISubroutineType(types: !61)
!61 = !{!11, !11, !62}
!62 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !63, size: 64)
!63 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !26, size: 64)
!64 = !DILocalVariable(name: "argc", arg: 1, scope: !59, file: !3, line: 11, type: !11)
!65 = !DILocation(line: 11, column: 14, scope: !59)
!66 = !DILocalVariable(name: "argv", arg: 2, scope: !59, file: !3, line: 11, type: !62)
!67 = !DILocation(line: 11, column: 27, scope: !59)
!68 = !DILocalVariable(name: "stack", scope: !59, file: !3, line: 12, type: !40)
!69 = !DILocation(line: 12, column: 9, scope: !59)
!70 = !DILocation(line: 12, column: 17, scope: !59)
!71 = !DILocation(line: 13, column: 21, scope: !59)
!72 = !DILocation(line: 13, column: 19, scope: !59)
!73 = !DILocation(line: 13, column: 14, scope: !59)
!74 = !DILocation(line: 13, column: 3, scope: !59)
!75 = !DILocation(line: 13, column: 37, scope: !59)
!76 = !DILocation(line: 13, column: 32, scope: !59)
!77 = !DILocation(line: 13, column: 49, scope: !59)
!78 = !DILocation(line: 14, column: 31, scope: !59)
!79 = !DILocation(line: 14, column: 29, scope: !59)
!80 = !DILocation(line: 14, column: 24, scope: !59)
!81 = !DILocation(line: 14, column: 12, scope: !59)
!82 = !DILocation(line: 14, column: 3, scope: !59)
!83 = !DILocation(line: 15, column: 18, scope: !59)
!84 = !DILocation(line: 15, column: 12, scope: !59)
!85 = !DILocation(line: 15, column: 3, scope: !59)
!86 = !DILocation(line: 16, column: 12, scope: !59)
!87 = !DILocation(line: 16, column: 3, scope: !59)
!88 = !DILocation(line: 17, column: 1, scope: !59)
